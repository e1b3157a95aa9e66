import selfsigned from 'selfsigned';

/** A certificate for 127.0.0.1 that nothing trusts unless it is told to. */
export function selfSignedCertificate(): { cert: string; key: string } {
  const { cert, private: key } = selfsigned.generate([{ name: 'commonName', value: 'test' }], {
    keySize: 2048,
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  });
  return { cert, key };
}
