CREATE SCHEMA identity;

-- One row. The data key encrypts every secret that must be read back.
CREATE TABLE identity.vault (
  id int PRIMARY KEY CHECK (id = 1),
  data_key bytea NOT NULL,
  is_wrapped boolean NOT NULL
);

-- Keys sign for the whole installation, so they belong to no company.
CREATE TABLE identity.signing_key (
  kid text PRIMARY KEY,
  public_jwk jsonb NOT NULL,
  sealed_private_jwk bytea NOT NULL,
  created_at timestamptz(3) NOT NULL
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
  secret_hash text,
  scopes text[] NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('identity.client');
CREATE POLICY signing_in ON identity.client FOR SELECT USING (platform.across_companies());

CREATE TABLE identity.user (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  email text CHECK (email = lower(email)),
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  UNIQUE (company_id, email) DEFERRABLE INITIALLY DEFERRED
);
CALL platform.scope_to_company('identity.user');
