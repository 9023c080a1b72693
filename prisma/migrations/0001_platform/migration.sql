-- The company of the running transaction. Null, which matches no row, where none was set.
CREATE FUNCTION platform.current_company() RETURNS uuid LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(current_setting('fieldgraph.company', true), '')::uuid;

-- Set only where the company is not yet known, such as while a client signs in.
CREATE FUNCTION platform.across_companies() RETURNS boolean LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(current_setting('fieldgraph.across_companies', true) = 'on', false);

-- What the user of the running transaction may see of the company. Null where that is everything.
CREATE FUNCTION platform.current_view() RETURNS jsonb LANGUAGE sql STABLE PARALLEL SAFE
RETURN nullif(current_setting('fieldgraph.view', true), '')::jsonb;

-- One row. The data key encrypts every secret that must be read back.
CREATE TABLE platform.vault (
  id int PRIMARY KEY CHECK (id = 1),
  data_key bytea NOT NULL,
  is_wrapped boolean NOT NULL
);

CREATE TABLE platform.company (
  id uuid PRIMARY KEY,
  name text NOT NULL,
  time_zone text NOT NULL,
  is_operator boolean NOT NULL,
  allow_basic_auth boolean NOT NULL,
  created_at timestamptz(3) NOT NULL
);
CREATE UNIQUE INDEX company_one_operator ON platform.company (is_operator) WHERE is_operator;
ALTER TABLE platform.company ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
CREATE POLICY own_company ON platform.company USING (id = platform.current_company() OR platform.across_companies());

-- Ties a table to the company in its company_id column. FORCE binds the table's owner as well.
CREATE PROCEDURE platform.scope_to_company(target regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format(
    'ALTER TABLE %s ALTER company_id SET DEFAULT platform.current_company(),
       ADD FOREIGN KEY (company_id) REFERENCES platform.company,
       ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
  EXECUTE format('CREATE POLICY own_company ON %s USING (company_id = platform.current_company())', target);
END $$;

CREATE TABLE platform.change_head (
  company_id uuid,
  log text,
  position bigint NOT NULL,
  PRIMARY KEY (company_id, log)
);
CALL platform.scope_to_company('platform.change_head');

CREATE TABLE platform.change (
  company_id uuid,
  log text,
  position bigint,
  -- The position of the last change of the same transaction.
  commit bigint NOT NULL,
  entity text NOT NULL,
  entity_id uuid NOT NULL,
  state jsonb,
  previous jsonb,
  client_id text NOT NULL,
  user_id uuid,
  at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  PRIMARY KEY (company_id, log, position)
);
CREATE INDEX ON platform.change (company_id, entity_id, position);
CALL platform.scope_to_company('platform.change');

CREATE TABLE platform.idempotency_key (
  company_id uuid,
  caller text,
  key text,
  fingerprint text NOT NULL,
  result json,
  created_at timestamptz(3) NOT NULL DEFAULT now(),
  PRIMARY KEY (company_id, caller, key)
);
CALL platform.scope_to_company('platform.idempotency_key');

-- Mail that waits to be sent.
CREATE TABLE platform.mail (
  company_id uuid,
  id uuid,
  sealed bytea NOT NULL,
  PRIMARY KEY (company_id, id)
);
CALL platform.scope_to_company('platform.mail');

-- A company's own fields. Each subgraph keeps their values, in a column custom_fields.
CREATE TABLE platform.custom_field (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  owner text NOT NULL,
  name text NOT NULL,
  label text NOT NULL,
  type text NOT NULL,
  required boolean NOT NULL,
  active boolean NOT NULL,
  choices text[] NOT NULL,
  min numeric,
  max numeric,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  UNIQUE (company_id, owner, name)
);
CALL platform.scope_to_company('platform.custom_field');
