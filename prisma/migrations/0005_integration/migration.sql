-- An entry takes its position from the company's head row, which has this key. Checking it again took a third of an insert.
ALTER TABLE platform.change DROP CONSTRAINT change_company_id_fkey;

ALTER TABLE platform.company ADD code_page text NOT NULL DEFAULT 'windows-1252';

CREATE TABLE platform.import (
  company_id uuid,
  id uuid,
  kind text NOT NULL,
  client_id text NOT NULL,
  user_id uuid,
  -- json keeps what jsonb refuses, such as a NUL that an error quotes.
  rights json NOT NULL,
  options json NOT NULL,
  status text NOT NULL,
  progress float8 NOT NULL,
  result json NOT NULL,
  created_at timestamptz(3) NOT NULL,
  finished_at timestamptz(3),
  PRIMARY KEY (company_id, id)
);
CREATE INDEX ON platform.import (company_id, finished_at);
CALL platform.scope_to_company('platform.import');

-- The file of an import that has not ended.
CREATE TABLE platform.import_chunk (
  company_id uuid,
  import_id uuid,
  position int,
  bytes bytea NOT NULL,
  PRIMARY KEY (company_id, import_id, position),
  FOREIGN KEY (company_id, import_id) REFERENCES platform.import
);
ALTER TABLE platform.import_chunk ALTER bytes SET STORAGE EXTERNAL;
CALL platform.scope_to_company('platform.import_chunk');

CREATE TABLE platform.import_mapping (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  kind text NOT NULL,
  columns jsonb NOT NULL,
  defaults jsonb NOT NULL,
  encoding text,
  date_order text,
  decimal_mark text,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('platform.import_mapping');

ALTER TABLE sales.ledger_entry ADD reference text;

CREATE TABLE sales.opening_balance (
  company_id uuid,
  id uuid,
  account_id uuid NOT NULL,
  reference text NOT NULL,
  -- The entry that stands for it now.
  entry_id uuid NOT NULL,
  date date NOT NULL,
  due_date date NOT NULL,
  amount numeric NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, account_id, reference),
  FOREIGN KEY (company_id, account_id) REFERENCES sales.account,
  FOREIGN KEY (company_id, entry_id) REFERENCES sales.ledger_entry
);
CALL platform.scope_to_company('sales.opening_balance');
CREATE POLICY in_view ON sales.opening_balance AS RESTRICTIVE USING (
  (SELECT sales.sees_all_accounts()) OR EXISTS (SELECT FROM sales.account WHERE account.id = account_id)
);

ALTER TABLE identity.client ADD UNIQUE (company_id, client_id);

CREATE TABLE identity.webhook (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  client_id text NOT NULL,
  -- Those of the token that last set the URL or the events. The client must still hold them too.
  scopes text[] NOT NULL,
  url text NOT NULL,
  events text[] NOT NULL,
  disabled boolean NOT NULL,
  sealed_secret text NOT NULL,
  sealed_former_secret text,
  former_secret_expires_at timestamptz(3),
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  FOREIGN KEY (company_id, client_id) REFERENCES identity.client (company_id, client_id)
);
CALL platform.scope_to_company('identity.webhook');

-- How far a webhook has read each change log, and which process is sending its deliveries.
CREATE TABLE identity.webhook_lane (
  company_id uuid,
  id uuid,
  positions jsonb NOT NULL,
  due_at timestamptz(3),
  -- In a row.
  failures int NOT NULL,
  paused_until timestamptz(3),
  holder uuid,
  leased_until timestamptz(3),
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, id) REFERENCES identity.webhook ON DELETE CASCADE
);
CALL platform.scope_to_company('identity.webhook_lane');

-- One statement finds the lanes that have work, in all companies.
CREATE POLICY finding_work ON identity.webhook_lane USING (platform.across_companies());
CREATE POLICY finding_work ON identity.webhook FOR SELECT USING (platform.across_companies());
CREATE POLICY finding_work ON platform.change_head FOR SELECT USING (platform.across_companies());

CREATE TABLE identity.webhook_delivery (
  company_id uuid,
  id uuid,
  webhook_id uuid NOT NULL,
  type text NOT NULL,
  body text NOT NULL,
  status text NOT NULL CHECK (status IN ('PENDING', 'DELIVERED', 'FAILED')),
  -- Since it was logged or last replayed.
  tries int NOT NULL,
  attempts jsonb NOT NULL,
  next_attempt_at timestamptz(3),
  created_at timestamptz(3) NOT NULL,
  PRIMARY KEY (company_id, id),
  CHECK ((status = 'PENDING') = (next_attempt_at IS NOT NULL)),
  FOREIGN KEY (company_id, webhook_id) REFERENCES identity.webhook ON DELETE CASCADE
);
CREATE INDEX ON identity.webhook_delivery (company_id, webhook_id, id);
CREATE INDEX ON identity.webhook_delivery (company_id, webhook_id, created_at);
CREATE INDEX ON identity.webhook_delivery (company_id, webhook_id, next_attempt_at, id) WHERE next_attempt_at IS NOT NULL;
CALL platform.scope_to_company('identity.webhook_delivery');
