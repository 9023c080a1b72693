-- What each caller uses, shared between processes. Losing it in a crash only resets the limits.
CREATE UNLOGGED TABLE platform.usage (
  caller text PRIMARY KEY,
  -- When its requests so far would have ended, had they come at the allowed rate.
  busy_until timestamptz NOT NULL,
  -- By process: how many it holds, and when it last said so.
  subscriptions jsonb NOT NULL
);

-- For each restore: the position that the log had, and a mark that later cursors carry.
ALTER TABLE platform.change_head ADD restores jsonb NOT NULL DEFAULT '[]';
