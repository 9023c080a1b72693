CREATE SCHEMA identity;

-- The first tables belong to the installation: they hold what spans companies, or precedes knowing one.

-- One row. The command line makes its links from the address that the server last had.
CREATE TABLE identity.installation (
  id int PRIMARY KEY CHECK (id = 1),
  url text NOT NULL
);

-- The newest key is published and does not sign yet; the one before it signs.
CREATE TABLE identity.signing_key (
  id uuid PRIMARY KEY,
  sealed_jwk bytea NOT NULL,
  created_at timestamptz(3) NOT NULL,
  retired_at timestamptz(3)
);

-- Someone who has shown that they can read the mail of an address.
CREATE TABLE identity.person (
  id uuid PRIMARY KEY,
  email text NOT NULL UNIQUE CHECK (email = lower(email)),
  password_hash text NOT NULL
);

-- Sessions, grants, codes, refresh tokens and links. Their ids are credentials, so only hashes are stored.
CREATE TABLE identity.record (
  model text,
  id_hash text,
  sealed bytea NOT NULL,
  grant_hash text,
  -- A second key: a device's user code, or the uid of a session or of the one that a grant ends with.
  alias_hash text,
  -- The user or person that it signs in.
  subject_id uuid,
  client_id text,
  consumed_at timestamptz(3),
  polled_at timestamptz(3),
  expires_at timestamptz(3) NOT NULL,
  PRIMARY KEY (model, id_hash)
);
CREATE INDEX ON identity.record (grant_hash) WHERE grant_hash IS NOT NULL;
CREATE INDEX ON identity.record (alias_hash) WHERE alias_hash IS NOT NULL;
CREATE INDEX ON identity.record (subject_id) WHERE subject_id IS NOT NULL;
CREATE INDEX ON identity.record (expires_at);

-- Each failed attempt moves the time further ahead. Attempts wait while it lies too far ahead.
CREATE TABLE identity.throttle (
  key_hash text PRIMARY KEY,
  busy_until timestamptz(3) NOT NULL
);

-- Rises whenever someone in the company may have lost a right, which tells every process to check its tokens again.
CREATE TABLE identity.access_epoch (
  company_id uuid PRIMARY KEY REFERENCES platform.company,
  epoch bigint NOT NULL
);

CREATE TABLE identity.client (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  client_id text NOT NULL UNIQUE,
  name text COLLATE "und-x-icu" NOT NULL,
  -- Null for a public client.
  secret_hash text,
  previous_secret_hash text,
  previous_secret_expires_at timestamptz(3),
  grants text[] NOT NULL,
  redirect_uris text[] NOT NULL,
  post_logout_redirect_uris text[] NOT NULL,
  scopes text[] NOT NULL,
  allow_short_pkce_verifier boolean NOT NULL,
  skip_consent boolean NOT NULL,
  all_companies boolean NOT NULL,
  disabled boolean NOT NULL,
  -- Tokens carry it. Raising it ends them all.
  generation int NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK (secret_hash IS NOT NULL OR 'CLIENT_CREDENTIALS' <> ALL (grants))
);
CALL platform.scope_to_company('identity.client');
CREATE POLICY signing_in ON identity.client FOR SELECT USING (platform.across_companies());

CREATE TABLE identity.role (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  -- A ready role's scopes are in the code, so that it gains those of later versions.
  is_ready boolean NOT NULL,
  scopes text[] NOT NULL,
  task_reach text NOT NULL CHECK (task_reach IN ('ALL', 'TERRITORIES', 'OWN')),
  account_reach text NOT NULL CHECK (account_reach IN ('ALL', 'OWN')),
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('identity.role');
CREATE POLICY signing_in ON identity.role FOR SELECT USING (platform.across_companies());

CREATE TABLE identity.user (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  email text CHECK (email = lower(email)),
  role_id uuid,
  territories text[] NOT NULL,
  disabled boolean NOT NULL,
  -- Set when an invitation is accepted.
  person_id uuid REFERENCES identity.person,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  UNIQUE (company_id, email) DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY (company_id, role_id) REFERENCES identity.role
);
CREATE UNIQUE INDEX ON identity.user (id);
CREATE INDEX ON identity.user (person_id);
CREATE INDEX ON identity.user (email);
CALL platform.scope_to_company('identity.user');
CREATE POLICY signing_in ON identity.user FOR SELECT USING (platform.across_companies());

CREATE TABLE identity.consent (
  company_id uuid,
  user_id uuid,
  client_id text,
  scopes text[] NOT NULL,
  PRIMARY KEY (company_id, user_id, client_id),
  FOREIGN KEY (company_id, user_id) REFERENCES identity.user
);
CALL platform.scope_to_company('identity.consent');

CREATE TABLE identity.sso_provider (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  issuer text NOT NULL,
  client_id text NOT NULL,
  sealed_client_secret text NOT NULL,
  disabled boolean NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('identity.sso_provider');

CREATE TABLE identity.sso_link (
  company_id uuid,
  issuer text,
  subject text,
  user_id uuid NOT NULL,
  PRIMARY KEY (company_id, issuer, subject),
  UNIQUE (company_id, user_id, issuer),
  FOREIGN KEY (company_id, user_id) REFERENCES identity.user
);
CALL platform.scope_to_company('identity.sso_link');

CREATE TABLE identity.audit_event (
  company_id uuid,
  id uuid,
  at timestamptz(3) NOT NULL,
  action text NOT NULL,
  client_id text NOT NULL,
  user_id uuid,
  address text,
  entity text,
  entity_id uuid,
  changes jsonb NOT NULL,
  PRIMARY KEY (company_id, id)
);
CALL platform.scope_to_company('identity.audit_event');
CREATE POLICY never_changed ON identity.audit_event AS RESTRICTIVE FOR UPDATE USING (false);
CREATE POLICY never_deleted ON identity.audit_event AS RESTRICTIVE FOR DELETE USING (false);
