@rem `npm start` begins with `exec` because some shells would not pass a stop signal on to Dogear.
@rem Windows has no such command, and finds this file instead.
@%*
