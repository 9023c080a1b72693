-- The layer is the company, a role or a device, by its id. A setting at its default has no row.
CREATE TABLE platform.setting (
  company_id uuid,
  layer_id uuid,
  name text,
  value jsonb NOT NULL,
  PRIMARY KEY (company_id, layer_id, name)
);
CALL platform.scope_to_company('platform.setting');

CREATE TABLE platform.business_rule (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text NOT NULL,
  active boolean NOT NULL,
  subject text NOT NULL CHECK (subject IN ('TASK', 'DOCUMENT', 'COLLECTION')),
  types text[] NOT NULL,
  position int NOT NULL,
  "on" text[] NOT NULL,
  watch text[] NOT NULL,
  condition text,
  assign jsonb,
  "check" jsonb,
  "execute" jsonb,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK (num_nonnulls(assign, "check", "execute") = 1)
);
CALL platform.scope_to_company('platform.business_rule');

-- A fingerprint stands for one version of a rule and the exact content that it objected to.
CREATE TABLE platform.approval_request (
  company_id uuid,
  id uuid,
  code text NOT NULL,
  rule_id uuid NOT NULL,
  subject text NOT NULL,
  fingerprint text NOT NULL,
  message text NOT NULL,
  content jsonb NOT NULL,
  client_id text NOT NULL,
  user_id uuid,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  expires_at timestamptz(3) NOT NULL,
  approved_at timestamptz(3),
  approver_client_id text,
  approver_user_id uuid,
  secret_hash text,
  wrong_guesses int NOT NULL DEFAULT 0,
  -- The row that has used the approval. No other can.
  row_key text,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, code),
  FOREIGN KEY (company_id, rule_id) REFERENCES platform.business_rule
);
CREATE INDEX ON platform.approval_request (company_id, fingerprint);
CALL platform.scope_to_company('platform.approval_request');

CREATE TABLE platform.acknowledgement (
  company_id uuid,
  fingerprint text,
  row_key text,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY (company_id, fingerprint, row_key)
);
CALL platform.scope_to_company('platform.acknowledgement');

-- Everything that a device has pushed, as it was sent.
CREATE TABLE platform.sync_entry (
  company_id uuid,
  id uuid,
  device_id uuid NOT NULL,
  entry_id text NOT NULL,
  fingerprint text NOT NULL,
  user_id uuid,
  operation text NOT NULL,
  -- JSON as text, which keeps what jsonb refuses.
  sent text NOT NULL,
  result text NOT NULL,
  status text NOT NULL CHECK (status IN ('APPLIED', 'FLAGGED', 'CONFLICT', 'REFUSED', 'BLOCKED', 'FAILED')),
  received_at timestamptz(3) NOT NULL DEFAULT now(),
  resolved_at timestamptz(3),
  resolution text,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, device_id, entry_id, fingerprint)
);
CREATE UNIQUE INDEX ON platform.sync_entry (company_id, device_id, entry_id) WHERE status IN ('APPLIED', 'FLAGGED');
CREATE INDEX ON platform.sync_entry (company_id, id) WHERE status <> 'APPLIED' AND resolved_at IS NULL;
CALL platform.scope_to_company('platform.sync_entry');

-- The changes that can move other rows into or out of a user's view.
CREATE INDEX ON platform.change (company_id, entity, position) WHERE entity IN ('Account', 'PriceList', 'Resource') AND previous IS NOT NULL;
-- The log still has the entry at this position, and all after it.
ALTER TABLE platform.change_head ADD kept_from bigint NOT NULL DEFAULT 0;

CREATE TABLE identity.device (
  company_id uuid,
  id uuid,
  external_id text NOT NULL,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  user_id uuid NOT NULL,
  -- The external id of a warehouse of the Sales subgraph.
  warehouse text,
  series_code text,
  scopes text[] NOT NULL,
  -- The sign-in that acts as the device.
  grant_hash text UNIQUE,
  activated_at timestamptz(3),
  revoked_at timestamptz(3),
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  FOREIGN KEY (company_id, user_id) REFERENCES identity.user
);
CALL platform.scope_to_company('identity.device');
CREATE POLICY signing_in ON identity.device FOR SELECT USING (platform.across_companies());

-- The site is an external id of the Sales subgraph.
ALTER TABLE scheduling.task ADD custom_fields jsonb NOT NULL DEFAULT '{}', ADD site_number text;
CREATE INDEX ON scheduling.task (company_id, scheduled_for_id, id) WHERE scheduled_for_id IS NOT NULL;

ALTER TABLE sales.document
  ADD requires_signature boolean NOT NULL DEFAULT false,
  ADD split_from_id uuid,
  ADD FOREIGN KEY (company_id, split_from_id) REFERENCES sales.document;
CREATE INDEX ON sales.document (company_id, split_from_id) WHERE split_from_id IS NOT NULL;
