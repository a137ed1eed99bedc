// After `multi` or `pipeline`, a Redis command is only queued, and returns the client so that another can follow.
import type { Rules } from './arguments.js';

/** These act at once, or end the queue. */
const IMMEDIATE = new Set(
  `exec discard close connect pconnect open popen watch unwatch scan hscan sscan zscan subscribe psubscribe unsubscribe
  punsubscribe isconnected clearlasterror setoption getoption getlasterror getmode getauth getdbnum gethost getport
  getpersistentid gettimeout getreadtimeout _compress _uncompress _pack _unpack _prefix _serialize _unserialize
  _masters _redir`.split(/\s+/),
);

export const REDIS: Rules = {
  'Redis::* RedisCluster::*': {
    takesSpread: true,
    returns({ receiver, name }) {
      const [mode] = receiver?.args ?? [];
      return mode?.kind === 'string' && mode.value === 'queued' && !IMMEDIATE.has(name) ? receiver : undefined;
    },
  },
};
