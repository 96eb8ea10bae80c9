SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.pacvar_audit (
    server text NOT NULL,
    id bigint NOT NULL,
    "time" timestamp with time zone NOT NULL,
    kind text NOT NULL,
    user_name text NOT NULL,
    origin text NOT NULL,
    target text NOT NULL,
    action text NOT NULL,
    old_value text NOT NULL,
    new_value text NOT NULL,
    result text NOT NULL
);
CREATE TABLE public.pacvar_events (
    server text NOT NULL,
    event_id bytea NOT NULL,
    "time" timestamp with time zone NOT NULL,
    name text NOT NULL,
    area text,
    condition text NOT NULL,
    message text NOT NULL,
    severity integer NOT NULL,
    active boolean NOT NULL,
    acknowledged boolean NOT NULL,
    suppressed_or_shelved boolean NOT NULL,
    comment text NOT NULL,
    user_name text NOT NULL
);
CREATE TABLE public.pacvar_samples (
    series_id integer NOT NULL,
    value real,
    "time" timestamp with time zone NOT NULL,
    status bigint NOT NULL
);
CREATE TABLE public.pacvar_series (
    id integer NOT NULL,
    server_id integer NOT NULL,
    name text NOT NULL,
    area text,
    description text,
    unit text
);
CREATE TABLE public.pacvar_servers (
    id integer NOT NULL,
    name text NOT NULL,
    store bigint DEFAULT 0 NOT NULL,
    history_cursor bigint DEFAULT 0 NOT NULL,
    audit_cursor bigint DEFAULT 0 NOT NULL
);
CREATE VIEW public.pacvar_history AS
 SELECT servers.name AS server,
    series.name,
    samples."time",
    samples.value,
    samples.status,
        CASE (samples.status >> 30)
            WHEN 0 THEN 'Good'::text
            WHEN 1 THEN 'Uncertain'::text
            ELSE 'Bad'::text
        END AS quality,
    series.unit,
    series.area
   FROM ((public.pacvar_samples samples
     JOIN public.pacvar_series series ON ((series.id = samples.series_id)))
     JOIN public.pacvar_servers servers ON ((servers.id = series.server_id)));
ALTER TABLE public.pacvar_series ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.pacvar_series_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
ALTER TABLE public.pacvar_servers ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.pacvar_servers_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
INSERT INTO public.pacvar_audit VALUES ('pacvar', 1, '2026-12-24 05:11:58.106+00', 'login', 'anonymous', '127.0.0.1', 'urn:eclipse:milo:client:applicationUriNotConfigured', 'Log in', '', '', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 2, '2026-12-24 05:11:59.799+00', 'change', 'root', 'command line', 'user shift1', 'Add user', '', 'operator', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 3, '2026-12-24 05:11:59.846+00', 'change', 'anonymous', '127.0.0.1', 'LT.HISP', 'Write HISP = 70.5', '80', '70.5', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 4, '2026-12-24 05:11:59.865+00', 'change', 'anonymous', '127.0.0.1', 'LT.HYST', 'Write HYST = 2', '0', '2', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 5, '2026-12-24 05:11:59.873+00', 'change', 'anonymous', '127.0.0.1', 'LT.CHID', 'Write CHID = 6', '1', '6', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 6, '2026-12-24 05:11:59.883+00', 'change', 'anonymous', '127.0.0.1', 'LT.PRM.SQRT', 'Write PRM.SQRT = 1', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 7, '2026-12-24 05:11:59.896+00', 'change', 'anonymous', '127.0.0.1', 'LT.STA.ALDIS', 'DisableAlarms', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 8, '2026-12-24 05:11:59.907+00', 'change', 'anonymous', '127.0.0.1', 'CURVE.OPTR1', 'Write {OPTR1=10.0, OPTR2=30.0, OPTR3=60.0, OPTR4=85.0}', '0', '10', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 9, '2026-12-24 05:11:59.907+00', 'change', 'anonymous', '127.0.0.1', 'CURVE.OPTR2', 'Write {OPTR1=10.0, OPTR2=30.0, OPTR3=60.0, OPTR4=85.0}', '0', '30', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 10, '2026-12-24 05:11:59.907+00', 'change', 'anonymous', '127.0.0.1', 'CURVE.OPTR3', 'Write {OPTR1=10.0, OPTR2=30.0, OPTR3=60.0, OPTR4=85.0}', '0', '60', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 11, '2026-12-24 05:11:59.907+00', 'change', 'anonymous', '127.0.0.1', 'CURVE.OPTR4', 'Write {OPTR1=10.0, OPTR2=30.0, OPTR3=60.0, OPTR4=85.0}', '0', '85', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 12, '2026-12-24 05:11:59.929+00', 'change', 'anonymous', '127.0.0.1', 'CURVE.PRM.PWLENBL', 'Write PRM.PWLENBL = 1', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 13, '2026-12-24 05:11:59.934+00', 'change', 'anonymous', '127.0.0.1', 'CHAI.2.RAW', 'Write RAW = 27648', '0', '27648', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 14, '2026-12-24 05:12:00.309+00', 'change', 'anonymous', '127.0.0.1', 'FT.TOTAL_BATCH', 'ResetBatchTotal', '36.5', '0', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 15, '2026-12-24 05:12:00.555+00', 'change', 'anonymous', '127.0.0.1', 'CHAI.2.RAW', 'Write RAW = 0', '27648', '0', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 16, '2026-12-24 05:12:00.563+00', 'change', 'anonymous', '127.0.0.1', 'CHDI.1.RAW', 'Write RAW = 1', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 17, '2026-12-24 05:12:00.626+00', 'change', 'anonymous', '127.0.0.1', 'CHDI.1.RAW', 'Write RAW = 0', '1', '0', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 18, '2026-12-24 05:12:00.685+00', 'change', 'anonymous', '127.0.0.1', 'CHDI.1.RAW', 'Write RAW = 1', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 19, '2026-12-24 05:12:00.745+00', 'change', 'anonymous', '127.0.0.1', 'CHDI.1.RAW', 'Write RAW = 0', '1', '0', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 20, '2026-12-24 05:12:00.805+00', 'change', 'anonymous', '127.0.0.1', 'CHDI.1.RAW', 'Write RAW = 1', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 21, '2026-12-24 05:12:00.87+00', 'change', 'anonymous', '127.0.0.1', 'CHDI.1.RAW', 'Write RAW = 0', '1', '0', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 22, '2026-12-24 05:12:00.933+00', 'change', 'anonymous', '127.0.0.1', 'CHAI.3.RAW', 'Write RAW = 13824', '0', '13824', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 23, '2026-12-24 05:12:00.944+00', 'change', 'anonymous', '127.0.0.1', 'CHAI.3.STA.BAD', 'Write STA.BAD = 1', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 24, '2026-12-24 05:12:00.953+00', 'change', 'anonymous', '127.0.0.1', 'CHAI.3.STA.BAD', 'Write STA.BAD = 0', '1', '0', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 25, '2026-12-24 05:12:00.964+00', 'change', 'anonymous', '127.0.0.1', 'PT.STA.FRC', 'Force 97.5', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 26, '2026-12-24 05:12:00.964+00', 'change', 'anonymous', '127.0.0.1', 'PT.VALFRC', 'Force 97.5', '50', '97.5', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 27, '2026-12-24 05:12:00.973+00', 'change', 'anonymous', '127.0.0.1', 'TT.STA.SML', 'Simulate 21.5', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 28, '2026-12-24 05:12:00.973+00', 'change', 'anonymous', '127.0.0.1', 'TT.VAL', 'Simulate 21.5', '0', '21.5', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 29, '2026-12-24 05:12:00.983+00', 'change', 'anonymous', '127.0.0.1', 'CALC.VAL', 'Write VAL = 60', '0', '60', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 30, '2026-12-24 05:12:01.112+00', 'change', 'anonymous', '127.0.0.1', 'CALC.VAL', 'Write VAL = 12.25', '60', '12.25', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 31, '2026-12-24 05:12:01.123+00', 'change', 'anonymous', '127.0.0.1', 'CHAI.9.STA.FRC', 'Force 1234', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 32, '2026-12-24 05:12:01.123+00', 'change', 'anonymous', '127.0.0.1', 'CHAI.9.VALFRC', 'Force 1234', '0', '1234', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 33, '2026-12-24 05:12:01.132+00', 'change', 'anonymous', '127.0.0.1', 'LV.VAL', 'Write VAL = 33', '0', '33', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 34, '2026-12-24 05:12:01.135+00', 'change', 'anonymous', '127.0.0.1', 'AO.STA.FRC', 'Force 75', '0', '1', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 35, '2026-12-24 05:12:01.135+00', 'change', 'anonymous', '127.0.0.1', 'AO.VALFRC', 'Force 75', '25', '75', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 36, '2026-12-24 05:12:01.142+00', 'change', 'anonymous', '127.0.0.1', 'DO.VAL', 'Write VAL = 0', '1', '0', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 37, '2026-12-24 05:12:01.147+00', 'refusal', 'anonymous', '127.0.0.1', 'LV', 'Write VAL = 500', '', '', 'LV takes values from 0 to 100');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 38, '2026-12-24 05:12:01.432+00', 'change', 'anonymous', '127.0.0.1', 'LOOP', 'Loop check passed', '', '', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 39, '2026-12-24 05:12:02.506+00', 'login', 'shift1', '127.0.0.1', 'urn:eclipse:milo:client:applicationUriNotConfigured', 'Log in', '', '', 'ok');
INSERT INTO public.pacvar_audit VALUES ('pacvar', 40, '2026-12-24 05:12:02.511+00', 'change', 'shift1', '127.0.0.1', 'PT.LevelAlarm', 'Acknowledge: seen, прийнято', '', '', 'ok');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000000000001', '2026-12-24 05:11:59.901+00', 'LT', '', 'LevelAlarm', 'LT: alarms disabled, 0', 500, false, true, false, '', '');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000100000001', '2026-12-24 05:11:59.901+00', 'LT', '', 'SignalWarning', 'LT: alarms disabled, 0', 500, false, true, false, '', '');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000200000001', '2026-12-24 05:12:00.951+00', 'PT', '', 'BadAlarm', 'PT: signal bad, Bad_DeviceFailure', 700, true, false, false, '', '');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000200000002', '2026-12-24 05:12:00.961+00', 'PT', '', 'BadAlarm', 'PT: back to normal from signal bad, 50 bar', 700, false, false, false, '', '');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000200000003', '2026-12-24 05:12:00.971+00', 'PT', '', 'BadAlarm', 'PT: back to normal from signal bad, 97.5 bar', 700, false, false, false, '', '');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000300000001', '2026-12-24 05:12:00.981+00', 'PT', '', 'LevelAlarm', 'PT: high high, 97.5 bar', 800, true, false, false, '', '');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000400000001', '2026-12-24 05:12:01.001+00', 'CALC', '', 'LevelAlarm', 'CALC: high, 60', 500, true, false, false, '', '');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000400000002', '2026-12-24 05:12:01.131+00', 'CALC', '', 'LevelAlarm', 'CALC: back to normal from high, 12.25', 500, false, false, false, '', '');
INSERT INTO public.pacvar_events VALUES ('pacvar', '\x01dd93654c61f1100000000300000002', '2026-12-24 05:12:02.521+00', 'PT', '', 'LevelAlarm', 'PT: high high, 97.5 bar', 800, true, true, false, 'seen, прийнято', 'shift1');
INSERT INTO public.pacvar_samples VALUES (1, 0, '2026-12-24 05:11:57.908+00', 0);
INSERT INTO public.pacvar_samples VALUES (2, NULL, '2026-12-24 05:11:57.908+00', 2150760448);
INSERT INTO public.pacvar_samples VALUES (3, NULL, '2026-12-24 05:11:57.908+00', 2150760448);
INSERT INTO public.pacvar_samples VALUES (3, 1, '2026-12-24 05:11:58.171+00', 0);
INSERT INTO public.pacvar_samples VALUES (1, 50, '2026-12-24 05:12:00.941+00', 0);
INSERT INTO public.pacvar_samples VALUES (1, NULL, '2026-12-24 05:12:00.951+00', 2156593152);
INSERT INTO public.pacvar_samples VALUES (1, 50, '2026-12-24 05:12:00.961+00', 0);
INSERT INTO public.pacvar_samples VALUES (1, 97.5, '2026-12-24 05:12:00.971+00', 9830400);
INSERT INTO public.pacvar_samples VALUES (2, 60, '2026-12-24 05:12:00.991+00', 0);
INSERT INTO public.pacvar_samples VALUES (2, 12.25, '2026-12-24 05:12:01.121+00', 0);
INSERT INTO public.pacvar_samples VALUES (3, 0, '2026-12-24 05:12:01.144+00', 0);
INSERT INTO public.pacvar_samples VALUES (1, NULL, '2026-12-24 05:12:02.761001+00', 2148401152);
INSERT INTO public.pacvar_samples VALUES (2, NULL, '2026-12-24 05:12:02.761001+00', 2148401152);
INSERT INTO public.pacvar_samples VALUES (3, NULL, '2026-12-24 05:12:02.761001+00', 2148401152);
INSERT INTO public.pacvar_series OVERRIDING SYSTEM VALUE VALUES (1, 1, 'PT', '', '', 'bar');
INSERT INTO public.pacvar_series OVERRIDING SYSTEM VALUE VALUES (2, 1, 'CALC', '', '', '');
INSERT INTO public.pacvar_series OVERRIDING SYSTEM VALUE VALUES (3, 1, 'DO', '', '', '');
INSERT INTO public.pacvar_servers OVERRIDING SYSTEM VALUE VALUES (1, 'pacvar', 1411581966769266355, 12, 40);
SELECT pg_catalog.setval('public.pacvar_series_id_seq', 3, true);
SELECT pg_catalog.setval('public.pacvar_servers_id_seq', 1, true);
ALTER TABLE ONLY public.pacvar_audit
    ADD CONSTRAINT pacvar_audit_pkey PRIMARY KEY (server, "time", id);
ALTER TABLE ONLY public.pacvar_events
    ADD CONSTRAINT pacvar_events_pkey PRIMARY KEY (server, event_id);
ALTER TABLE ONLY public.pacvar_samples
    ADD CONSTRAINT pacvar_samples_pkey PRIMARY KEY (series_id, "time");
ALTER TABLE ONLY public.pacvar_series
    ADD CONSTRAINT pacvar_series_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.pacvar_series
    ADD CONSTRAINT pacvar_series_server_id_name_key UNIQUE (server_id, name);
ALTER TABLE ONLY public.pacvar_servers
    ADD CONSTRAINT pacvar_servers_name_key UNIQUE (name);
ALTER TABLE ONLY public.pacvar_servers
    ADD CONSTRAINT pacvar_servers_pkey PRIMARY KEY (id);
CREATE INDEX pacvar_events_by_time ON public.pacvar_events USING btree ("time");
ALTER TABLE ONLY public.pacvar_series
    ADD CONSTRAINT pacvar_series_server_id_fkey FOREIGN KEY (server_id) REFERENCES public.pacvar_servers(id);
