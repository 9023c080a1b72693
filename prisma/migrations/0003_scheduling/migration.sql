CREATE EXTENSION IF NOT EXISTS btree_gist SCHEMA platform;
CREATE EXTENSION IF NOT EXISTS unaccent SCHEMA platform;
CREATE SCHEMA scheduling;

CREATE TABLE scheduling.planning_settings (
  company_id uuid,
  speed_kmh float8 NOT NULL CHECK (speed_kmh > 0),
  detour_factor float8 NOT NULL CHECK (detour_factor >= 1),
  walk_kmh float8 NOT NULL CHECK (walk_kmh > 0),
  cost_per_km float8 NOT NULL CHECK (cost_per_km >= 0),
  cost_per_hour float8 NOT NULL CHECK (cost_per_hour >= 0),
  cost_per_trip float8 NOT NULL CHECK (cost_per_trip >= 0),
  cost_per_late_day float8 NOT NULL CHECK (cost_per_late_day >= 0),
  cost_per_move float8 NOT NULL CHECK (cost_per_move >= 0),
  cost_per_other_resource float8 NOT NULL CHECK (cost_per_other_resource >= 0),
  cost_per_backup_resource float8 NOT NULL CHECK (cost_per_backup_resource >= 0),
  cost_per_group_split float8 NOT NULL CHECK (cost_per_group_split >= 0),
  balance_work boolean NOT NULL,
  accept_beyond_latest_days int NOT NULL CHECK (accept_beyond_latest_days >= 0),
  round_earliest_latest boolean NOT NULL,
  day_offset int NOT NULL CHECK (day_offset >= 0),
  holiday_calendar_id text,
  default_country text,
  routing_url text,
  routing_profile text NOT NULL,
  geocoder_url text,
  geocoder_requests_per_second float8 NOT NULL CHECK (geocoder_requests_per_second > 0),
  PRIMARY KEY (company_id)
);
CALL platform.scope_to_company('scheduling.planning_settings');

CREATE TABLE scheduling.territory (
  company_id uuid,
  name text,
  time_zone text,
  PRIMARY KEY (company_id, name)
);
CALL platform.scope_to_company('scheduling.territory');

CREATE TABLE scheduling.holiday_calendar (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  region text,
  days jsonb NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('scheduling.holiday_calendar');

-- A company's own statuses. The ready-made ones are in the code.
CREATE TABLE scheduling.task_status (
  company_id uuid,
  code text,
  name text NOT NULL,
  category text NOT NULL CHECK (category IN ('OPEN', 'ON_HOLD', 'EN_ROUTE', 'STARTED', 'FINISHED', 'NO_SERVICE', 'CANCELLED')),
  PRIMARY KEY (company_id, code)
);
CALL platform.scope_to_company('scheduling.task_status');

CREATE TABLE scheduling.estimate (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  product text,
  product_category text,
  base_minutes float8 NOT NULL CHECK (base_minutes >= 0),
  minutes_per_unit float8 NOT NULL CHECK (minutes_per_unit >= 0),
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  UNIQUE (company_id, product) DEFERRABLE INITIALLY DEFERRED,
  UNIQUE (company_id, product_category) DEFERRABLE INITIALLY DEFERRED,
  CHECK (num_nulls(product, product_category) = 1)
);
CALL platform.scope_to_company('scheduling.estimate');

CREATE TABLE scheduling.postal_code (
  company_id uuid,
  -- In capitals, without spaces and hyphens.
  code text,
  country text,
  place text,
  latitude float8 NOT NULL,
  longitude float8 NOT NULL,
  PRIMARY KEY (company_id, code, country, place)
);
CALL platform.scope_to_company('scheduling.postal_code');

CREATE TABLE scheduling.geocoder_answer (
  company_id uuid,
  -- A hash of the request's URL.
  request text,
  latitude float8,
  longitude float8,
  asked_at timestamptz(3) NOT NULL,
  PRIMARY KEY (company_id, request)
);
CALL platform.scope_to_company('scheduling.geocoder_answer');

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
  holiday_calendar_id text,
  max_working_minutes int CHECK (max_working_minutes > 0),
  max_weight float8 CHECK (max_weight >= 0),
  max_volume float8 CHECK (max_volume >= 0),
  cost_per_km float8 CHECK (cost_per_km >= 0),
  cost_per_hour float8 CHECK (cost_per_hour >= 0),
  cost_per_trip float8 CHECK (cost_per_trip >= 0),
  -- A user of the Identity subgraph.
  user_id uuid,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK (num_nulls(start_latitude, start_longitude) <> 1 AND num_nulls(end_latitude, end_longitude) <> 1)
);
CALL platform.scope_to_company('scheduling.resource');

CREATE TABLE scheduling.absence (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  resource_id uuid NOT NULL,
  starts_at timestamptz(3) NOT NULL,
  ends_at timestamptz(3) NOT NULL,
  reason text,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  FOREIGN KEY (company_id, resource_id) REFERENCES scheduling.resource,
  CHECK (starts_at < ends_at)
);
CREATE INDEX ON scheduling.absence (company_id, resource_id, ends_at);
CALL platform.scope_to_company('scheduling.absence');

-- The latest position of each resource. The id is the resource's.
CREATE TABLE scheduling.position (
  company_id uuid,
  id uuid,
  -- Rises with each report of the company, in commit order.
  sequence float8 NOT NULL,
  at timestamptz(3) NOT NULL,
  latitude float8 NOT NULL,
  longitude float8 NOT NULL,
  speed_kmh float8,
  heading float8,
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, id) REFERENCES scheduling.resource
);
CALL platform.scope_to_company('scheduling.position');

CREATE TABLE scheduling.visit_plan (
  company_id uuid,
  id uuid,
  external_id text,
  version int NOT NULL,
  created_at timestamptz(3) NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  name text COLLATE "und-x-icu" NOT NULL,
  rule text NOT NULL,
  starts_on date NOT NULL,
  time_zone text NOT NULL,
  skipped_dates text[] NOT NULL,
  days_ahead int NOT NULL CHECK (days_ahead >= 0),
  paused boolean NOT NULL,
  visits jsonb NOT NULL,
  failure text,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id)
);
CALL platform.scope_to_company('scheduling.visit_plan');

-- It outlives its task, so that a deleted visit is not made again.
CREATE TABLE scheduling.visit_occurrence (
  company_id uuid,
  visit_plan_id uuid,
  visit_key text,
  date date,
  task_id uuid NOT NULL,
  PRIMARY KEY (company_id, visit_plan_id, visit_key, date),
  FOREIGN KEY (company_id, visit_plan_id) REFERENCES scheduling.visit_plan ON DELETE CASCADE
);
CALL platform.scope_to_company('scheduling.visit_occurrence');

CREATE TABLE scheduling.trip (
  company_id uuid,
  id uuid,
  -- New with each change to the trip or to one of its tasks.
  revision uuid NOT NULL,
  resource_id uuid NOT NULL,
  date date NOT NULL,
  departs_at timestamptz(3) NOT NULL,
  returns_at timestamptz(3) NOT NULL,
  distance_metres float8 NOT NULL,
  travel_seconds int NOT NULL,
  breaks jsonb NOT NULL,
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
  status_category text NOT NULL CHECK (status_category IN ('OPEN', 'ON_HOLD', 'EN_ROUTE', 'STARTED', 'FINISHED', 'NO_SERVICE', 'CANCELLED')),
  status_reason text,
  department text,
  street text,
  postal_code text,
  city text,
  province text,
  country text,
  latitude float8 CHECK (abs(latitude) <= 90),
  longitude float8 CHECK (abs(longitude) <= 180),
  geocode_status text NOT NULL,
  parking_latitude float8,
  parking_longitude float8,
  floating boolean NOT NULL,
  skill text,
  required_resource_id uuid,
  preferred_resource_id uuid,
  backup_resource_id uuid,
  standby boolean NOT NULL,
  priority int NOT NULL,
  estimated_duration int NOT NULL CHECK (estimated_duration >= 0),
  duration_from_items boolean NOT NULL,
  earliest timestamptz(3) NOT NULL,
  latest timestamptz(3) NOT NULL,
  fixed timestamptz(3),
  appointment_from timestamptz(3),
  appointment_to timestamptz(3),
  accept_beyond_latest boolean NOT NULL,
  round_earliest_latest boolean NOT NULL,
  opening_hours jsonb NOT NULL,
  time_zone_opening_hours text,
  holiday_calendar_id text,
  weight float8 CHECK (weight >= 0),
  volume float8 CHECK (volume >= 0),
  requires_parts boolean NOT NULL,
  parts_delivered boolean,
  task_group_id text,
  sub_group text,
  group_offset int,
  group_offset_margin int NOT NULL,
  depends_on_ids uuid[] NOT NULL,
  resources_required int,
  minimum_resources int NOT NULL,
  maximum_resources int NOT NULL,
  part_of_id uuid,
  part_count int NOT NULL,
  plan_automatically boolean NOT NULL,
  reschedule timestamptz(3),
  reschedule_for_id uuid,
  assigned_date_time timestamptz(3),
  actual_date_time timestamptz(3),
  actual_duration int CHECK (actual_duration >= 0),
  amount float8 NOT NULL,
  contract_type text,
  task_type text,
  process_flow text,
  remarks text,
  phone text,
  email text,
  locale text,
  image_url text,
  form_url text,
  extra text,
  -- The external id of an account of the Sales subgraph.
  account_number text,
  debtor_number text,
  visit_plan_id uuid,
  trip_id uuid,
  scheduled_for_id uuid,
  scheduled timestamptz(3),
  scheduled_end timestamptz(3),
  -- Before any delay.
  planned_start timestamptz(3),
  position_in_trip int,
  -- Of the leg that leads to the task.
  travel_metres float8,
  travel_seconds int,
  pinned boolean NOT NULL,
  overrides text[] NOT NULL,
  risks text[] NOT NULL,
  PRIMARY KEY (company_id, id),
  UNIQUE (company_id, external_id),
  CHECK (earliest <= latest),
  CHECK (num_nulls(latitude, longitude) <> 1 AND num_nulls(parking_latitude, parking_longitude) <> 1),
  CHECK (1 <= minimum_resources AND minimum_resources <= maximum_resources),
  CHECK (actual_duration IS NULL OR actual_date_time IS NOT NULL),
  CHECK (num_nulls(trip_id, scheduled_for_id, scheduled, scheduled_end, planned_start, position_in_trip) IN (0, 6)),
  FOREIGN KEY (company_id, trip_id, scheduled_for_id) REFERENCES scheduling.trip (company_id, id, resource_id),
  FOREIGN KEY (company_id, required_resource_id) REFERENCES scheduling.resource,
  FOREIGN KEY (company_id, preferred_resource_id) REFERENCES scheduling.resource,
  FOREIGN KEY (company_id, backup_resource_id) REFERENCES scheduling.resource,
  FOREIGN KEY (company_id, reschedule_for_id) REFERENCES scheduling.resource,
  FOREIGN KEY (company_id, part_of_id) REFERENCES scheduling.task DEFERRABLE INITIALLY DEFERRED,
  FOREIGN KEY (company_id, visit_plan_id) REFERENCES scheduling.visit_plan,
  -- Work that has begun is a fact, whatever was planned for its time.
  CONSTRAINT task_no_double_booking EXCLUDE USING gist (
    scheduled_for_id WITH =, company_id WITH =, tstzrange(scheduled, scheduled_end) WITH &&
  ) WHERE (scheduled IS NOT NULL AND status_category = 'OPEN' AND actual_date_time IS NULL) DEFERRABLE INITIALLY DEFERRED
);
CREATE INDEX ON scheduling.task (company_id, trip_id) WHERE trip_id IS NOT NULL;
CREATE INDEX ON scheduling.task (company_id, account_number, id);
CREATE INDEX ON scheduling.task (company_id, earliest, id);
CREATE INDEX ON scheduling.task (company_id, scheduled) WHERE scheduled IS NOT NULL;
CREATE INDEX ON scheduling.task (company_id, task_group_id) WHERE task_group_id IS NOT NULL;
CREATE INDEX ON scheduling.task (company_id, part_of_id) WHERE part_of_id IS NOT NULL;
CREATE INDEX ON scheduling.task (company_id, id) WHERE depends_on_ids <> '{}';
CREATE INDEX ON scheduling.task (company_id, geocode_status) WHERE latitude IS NULL;
CALL platform.scope_to_company('scheduling.task');

CREATE TABLE scheduling.task_attachment (
  company_id uuid,
  id uuid,
  task_id uuid NOT NULL,
  type text NOT NULL,
  position int NOT NULL,
  product text,
  product_category text,
  planned float8,
  unit_of_measure text,
  content text,
  reference text,
  sub_type text,
  process_flow text,
  extra text,
  PRIMARY KEY (company_id, id),
  FOREIGN KEY (company_id, task_id) REFERENCES scheduling.task ON DELETE CASCADE
);
CREATE INDEX ON scheduling.task_attachment (company_id, task_id, position);
CALL platform.scope_to_company('scheduling.task_attachment');

CREATE TABLE scheduling.plan_run (
  company_id uuid,
  id uuid,
  status text NOT NULL CHECK (status IN ('QUEUED', 'RUNNING', 'PROPOSED', 'APPLIED', 'DISCARDED', 'CANCELLED', 'FAILED')),
  -- Empty for all of them.
  territories text[] NOT NULL,
  -- The arrivals that an automatic run plans. Empty for a run that was asked for.
  task_ids uuid[] NOT NULL,
  from_date date NOT NULL,
  to_date date NOT NULL,
  seconds float8 NOT NULL,
  iterations int,
  threads int NOT NULL,
  seed int NOT NULL,
  propose boolean NOT NULL,
  created_at timestamptz(3) NOT NULL,
  started_at timestamptz(3),
  finished_at timestamptz(3),
  progress jsonb NOT NULL,
  figures jsonb NOT NULL,
  planned_count int,
  travel_source text,
  travel_note text,
  failure text,
  PRIMARY KEY (company_id, id),
  CHECK (from_date <= to_date)
);
CALL platform.scope_to_company('scheduling.plan_run');

-- What a run found and decided for a task. It outlives the task, so task_id is no foreign key.
CREATE TABLE scheduling.plan_entry (
  company_id uuid,
  plan_run_id uuid,
  task_id uuid,
  from_resource_id uuid,
  from_start timestamptz(3),
  to_resource_id uuid,
  to_start timestamptz(3),
  is_move boolean NOT NULL,
  reasons jsonb NOT NULL,
  PRIMARY KEY (company_id, plan_run_id, task_id),
  FOREIGN KEY (company_id, plan_run_id) REFERENCES scheduling.plan_run ON DELETE CASCADE
);
CREATE INDEX ON scheduling.plan_entry (company_id, task_id, plan_run_id);
CALL platform.scope_to_company('scheduling.plan_entry');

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
CREATE POLICY in_view ON scheduling.plan_entry AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.plan_run WHERE id = plan_run_id)
);
CREATE POLICY in_view ON scheduling.absence AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.resource WHERE resource.id = resource_id)
);
CREATE POLICY in_view ON scheduling.position AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.resource WHERE resource.id = position.id)
);
CREATE POLICY in_view ON scheduling.task_attachment AS RESTRICTIVE USING (
  (SELECT scheduling.task_reach()) = 'ALL' OR EXISTS (SELECT FROM scheduling.task WHERE task.id = task_id)
);
CREATE POLICY in_view ON scheduling.territory AS RESTRICTIVE USING (
  CASE (SELECT scheduling.task_reach())
    WHEN 'ALL' THEN true
    WHEN 'TERRITORIES' THEN (SELECT platform.current_view() -> 'territories') ? name
    ELSE name IN (SELECT unnest(territories) FROM scheduling.resource)
  END
);
CREATE POLICY in_view ON scheduling.visit_plan AS RESTRICTIVE USING (
  CASE (SELECT scheduling.task_reach())
    WHEN 'ALL' THEN true
    WHEN 'TERRITORIES'
      THEN (SELECT platform.current_view() -> 'territories') @> jsonb_path_query_array(visits, '$[*].task.territory')
    ELSE false
  END
);
