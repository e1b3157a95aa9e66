import './controls.css';
import { colorsTuple, createTheme, type CSSVariablesResolver, type VariantColorResolverResult } from '@mantine/core';

const colours = (
  background: string,
  hover: string,
  color: string,
  border = 'transparent',
): VariantColorResolverResult => ({
  background,
  hover,
  color,
  border: `1px solid ${border}`,
});

const QUIET = colours('transparent', 'var(--wash)', 'var(--ink-faint)');
const VARIANTS: Record<string, VariantColorResolverResult> = {
  filled: colours('var(--amber)', 'var(--amber-hover)', 'var(--on-amber)'),
  default: colours('var(--paper-raised)', 'var(--paper-sunk)', 'var(--ink)', 'var(--outline)'),
  danger: colours('transparent', 'var(--danger-wash)', 'var(--danger)'),
};

const FIELD = { defaultProps: { size: 'md', inputWrapperOrder: ['label', 'input', 'error', 'description'] } };

const OVERLAID = {
  // The page keeps its scrollbar, so nothing behind the overlay shifts.
  removeScrollProps: { removeScrollBar: false },
  overlayProps: { color: '#0d0904', backgroundOpacity: 0.35 },
  closeButtonProps: { 'aria-label': 'Close' },
};

export const theme = createTheme({
  fontFamily: "system-ui, -apple-system, 'Segoe UI', Roboto, 'Noto Sans', sans-serif",
  headings: { fontFamily: 'var(--serif)', fontWeight: '600' },
  fontSizes: { xs: '0.8125rem' },
  colors: { amber: colorsTuple('#e9a227') },
  primaryColor: 'amber',
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  variantColorResolver: ({ variant }) => VARIANTS[variant] ?? QUIET,
  components: {
    Button: { defaultProps: { variant: 'filled' } },
    ActionIcon: { defaultProps: { variant: 'subtle' } },
    Checkbox: { defaultProps: { radius: 'sm', iconColor: 'var(--on-amber)' } },
    Drawer: {
      defaultProps: {
        position: 'right',
        ...OVERLAID,
      },
    },
    Modal: { defaultProps: { radius: 'lg', padding: 'lg', yOffset: '12dvh', ...OVERLAID } },
    Autocomplete: FIELD,
    PasswordInput: FIELD,
    TagsInput: FIELD,
    Textarea: FIELD,
    TextInput: FIELD,
  },
});

const TOKENS = {
  '--mantine-color-body': 'var(--paper)',
  '--mantine-color-text': 'var(--ink)',
  '--mantine-color-bright': 'var(--ink)',
  '--mantine-color-dimmed': 'var(--ink-faint)',
  '--mantine-color-placeholder': 'var(--ink-faint)',
  '--mantine-color-anchor': 'var(--amber-ink)',
  '--mantine-color-error': 'var(--danger)',
  '--mantine-color-default-border': 'var(--rule)',
  '--mantine-color-disabled': 'var(--wash)',
  '--mantine-color-disabled-color': 'var(--ink-faint)',
  '--mantine-primary-color-contrast': 'var(--on-amber)',
};

// The tokens follow the system by themselves, so both schemes point at the same names.
export const cssVariablesResolver: CSSVariablesResolver = () => ({ variables: {}, light: TOKENS, dark: TOKENS });
