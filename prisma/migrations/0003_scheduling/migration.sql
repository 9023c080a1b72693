CREATE EXTENSION IF NOT EXISTS btree_gist SCHEMA platform;
CREATE SCHEMA scheduling;

CREATE TABLE scheduling.planning_settings (
  company_id uuid PRIMARY KEY,
  speed_kmh float8 NOT NULL CHECK (speed_kmh > 0),
  detour_factor float8 NOT NULL CHECK (detour_factor >= 1),
  cost_per_km float8 NOT NULL CHECK (cost_per_km >= 0),
  cost_per_hour float8 NOT NULL CHECK (cost_per_hour >= 0),
  cost_per_trip float8 NOT NULL CHECK (cost_per_trip >= 0),
  cost_per_late_day float8 NOT NULL CHECK (cost_per_late_day >= 0),
  accept_beyond_latest_days int NOT NULL CHECK (accept_beyond_latest_days >= 0)
);
CALL platform.scope_to_company('scheduling.planning_settings');

CREATE TABLE scheduling.resource (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  territories text[] NOT NULL,
  skills text[] NOT NULL,
  time_zone text NOT NULL,
  start_latitude float8,
  start_longitude float8,
  end_latitude float8,
  end_longitude float8,
  work_patterns jsonb NOT NULL,
  max_weight float8 CHECK (max_weight >= 0),
  -- A user of the Identity subgraph.
  user_id uuid,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK (num_nulls(start_latitude, start_longitude) <> 1 AND num_nulls(end_latitude, end_longitude) <> 1)
);
CALL platform.scope_to_company('scheduling.resource');

CREATE TABLE scheduling.trip (
  company_id uuid,
  id uuid,
  resource_id uuid NOT NULL,
  date date NOT NULL,
  departs_at timestamptz(3) NOT NULL,
  returns_at timestamptz(3) NOT NULL,
  distance_metres float8 NOT NULL,
  travel_seconds int NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, id, resource_id),
  FOREIGN KEY (company_id, resource_id) REFERENCES scheduling.resource
);
CREATE INDEX ON scheduling.trip (company_id, date, id);
CALL platform.scope_to_company('scheduling.trip');

CREATE TABLE scheduling.task (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  territory text NOT NULL,
  status text NOT NULL,
  street text,
  postal_code text,
  city text,
  country text,
  latitude float8 CHECK (abs(latitude) <= 90),
  longitude float8 CHECK (abs(longitude) <= 180),
  skill text,
  estimated_duration int NOT NULL CHECK (estimated_duration >= 0),
  earliest timestamptz(3) NOT NULL,
  latest timestamptz(3) NOT NULL,
  accept_beyond_latest boolean NOT NULL,
  weight float8 CHECK (weight >= 0),
  remarks text,
  -- The external id of an account of the Sales subgraph.
  account_number text,
  trip_id uuid,
  scheduled_for_id uuid,
  scheduled timestamptz(3),
  scheduled_end timestamptz(3),
  position_in_trip int,
  -- Of the leg that leads to the task.
  travel_metres float8,
  travel_seconds int,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK (earliest <= latest),
  CHECK (num_nulls(latitude, longitude) <> 1),
  CHECK (num_nulls(trip_id, scheduled_for_id, scheduled, scheduled_end, position_in_trip) IN (0, 5)),
  FOREIGN KEY (company_id, trip_id, scheduled_for_id) REFERENCES scheduling.trip (company_id, id, resource_id),
  CONSTRAINT task_no_double_booking EXCLUDE USING gist (
    scheduled_for_id WITH =, company_id WITH =, tstzrange(scheduled, scheduled_end) WITH &&
  ) WHERE (scheduled IS NOT NULL) DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON scheduling.task (company_id, trip_id) WHERE trip_id IS NOT NULL;
CREATE INDEX ON scheduling.task (company_id, account_number, id);
CREATE INDEX ON scheduling.task (company_id, earliest, id);
CALL platform.scope_to_company('scheduling.task');

CREATE TABLE scheduling.plan_run (
  company_id uuid,
  id uuid,
  status text NOT NULL CHECK (status IN ('QUEUED', 'RUNNING', 'PROPOSED', 'APPLIED', 'CANCELLED', 'FAILED')),
  -- Empty for all of them.
  territories text[] NOT NULL,
  from_date date NOT NULL,
  to_date date NOT NULL,
  seconds float8 NOT NULL,
  seed int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  started_at timestamptz(3),
  finished_at timestamptz(3),
  planned_count int,
  failure text,
  PRIMARY KEY (company_id, id),
  CHECK (from_date <= to_date)
);
CALL platform.scope_to_company('scheduling.plan_run');

-- A run's record outlives its tasks, so task_id is no foreign key.
CREATE TABLE scheduling.unplanned_task (
  company_id uuid,
  plan_run_id uuid,
  task_id uuid,
  reasons jsonb NOT NULL,
  PRIMARY KEY (company_id, plan_run_id, task_id),
  FOREIGN KEY (company_id, plan_run_id) REFERENCES scheduling.plan_run ON DELETE CASCADE
);
CALL platform.scope_to_company('scheduling.unplanned_task');

-- What a role lets its user see. Each subquery on the view runs once per statement.
CREATE FUNCTION scheduling.task_reach() RETURNS text LANGUAGE sql STABLE PARALLEL SAFE
RETURN coalesce(platform.current_view() ->> 'tasks', 'ALL');

CREATE POLICY in_view ON scheduling.resource AS RESTRICTIVE USING (
  CASE (SELECT scheduling.task_reach())
    WHEN 'ALL' THEN true
    WHEN 'TERRITORIES' THEN (SELECT platform.current_view() -> 'territories') ?| territories
    ELSE user_id = (SELECT (platform.current_view() ->> 'userId')::uuid)
  END
);
CREATE POLICY in_view ON scheduling.task AS RESTRICTIVE USING (
  CASE (SELECT scheduling.task_reach())
    WHEN 'ALL' THEN true
    WHEN 'TERRITORIES' THEN (SELECT platform.current_view() -> 'territories') ? territory
    ELSE scheduled_for_id IN (SELECT id FROM scheduling.resource)
  END
);
CREATE POLICY in_view ON scheduling.trip AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.task WHERE trip_id = trip.id)
);
CREATE POLICY in_view ON scheduling.plan_run AS RESTRICTIVE USING (
  CASE (SELECT scheduling.task_reach())
    WHEN 'ALL' THEN true
    WHEN 'TERRITORIES' THEN territories <> '{}' AND (SELECT platform.current_view() -> 'territories') ?& territories
    ELSE false
  END
);
CREATE POLICY in_view ON scheduling.unplanned_task AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.plan_run WHERE id = plan_run_id)
);
