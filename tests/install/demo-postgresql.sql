-- The tables that Rails 7.2 makes of resources/demo/db/schema.rb.
CREATE TABLE public.apiaries (
    id bigint NOT NULL,
    name character varying NOT NULL,
    postcode character varying,
    keeper_id bigint NOT NULL
);
CREATE SEQUENCE public.apiaries_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.apiaries_id_seq OWNED BY public.apiaries.id;
CREATE TABLE public.bees (
    id bigint NOT NULL,
    name character varying NOT NULL,
    hive_id bigint NOT NULL,
    caste integer DEFAULT 0 NOT NULL,
    hatched_on date,
    created_at timestamp(6) without time zone NOT NULL,
    updated_at timestamp(6) without time zone NOT NULL
);
CREATE TABLE public.bees_flowers (
    bee_id bigint NOT NULL,
    flower_id bigint NOT NULL
);
CREATE SEQUENCE public.bees_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.bees_id_seq OWNED BY public.bees.id;
CREATE TABLE public.flowers (
    id bigint NOT NULL,
    name character varying NOT NULL,
    colour character varying,
    first_month integer
);
CREATE SEQUENCE public.flowers_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.flowers_id_seq OWNED BY public.flowers.id;
CREATE TABLE public.harvests (
    id bigint NOT NULL,
    hive_id bigint NOT NULL,
    taken_on date NOT NULL,
    kilograms numeric(5,2) NOT NULL,
    CONSTRAINT positive_weight CHECK ((kilograms > (0)::numeric))
);
CREATE SEQUENCE public.harvests_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.harvests_id_seq OWNED BY public.harvests.id;
CREATE TABLE public.hives (
    id bigint NOT NULL,
    name character varying NOT NULL,
    apiary_id bigint NOT NULL,
    design integer DEFAULT 0 NOT NULL,
    frames integer DEFAULT 10,
    insulated boolean DEFAULT false NOT NULL,
    sensors json
);
CREATE SEQUENCE public.hives_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.hives_id_seq OWNED BY public.hives.id;
CREATE TABLE public.inspections (
    id bigint NOT NULL,
    hive_id bigint NOT NULL,
    keeper_id bigint NOT NULL,
    inspected_at timestamp(6) without time zone NOT NULL,
    queen_seen boolean
);
CREATE SEQUENCE public.inspections_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.inspections_id_seq OWNED BY public.inspections.id;
CREATE TABLE public.keepers (
    id bigint NOT NULL,
    name character varying NOT NULL,
    email character varying NOT NULL,
    role integer DEFAULT 0 NOT NULL,
    mentor_id bigint,
    created_at timestamp(6) without time zone NOT NULL,
    updated_at timestamp(6) without time zone NOT NULL
);
CREATE SEQUENCE public.keepers_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.keepers_id_seq OWNED BY public.keepers.id;
CREATE TABLE public.notes (
    id bigint NOT NULL,
    subject_type character varying NOT NULL,
    subject_id bigint NOT NULL,
    author_id bigint,
    body text
);
CREATE SEQUENCE public.notes_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.notes_id_seq OWNED BY public.notes.id;
ALTER TABLE ONLY public.apiaries ALTER COLUMN id SET DEFAULT nextval('public.apiaries_id_seq'::regclass);
ALTER TABLE ONLY public.bees ALTER COLUMN id SET DEFAULT nextval('public.bees_id_seq'::regclass);
ALTER TABLE ONLY public.flowers ALTER COLUMN id SET DEFAULT nextval('public.flowers_id_seq'::regclass);
ALTER TABLE ONLY public.harvests ALTER COLUMN id SET DEFAULT nextval('public.harvests_id_seq'::regclass);
ALTER TABLE ONLY public.hives ALTER COLUMN id SET DEFAULT nextval('public.hives_id_seq'::regclass);
ALTER TABLE ONLY public.inspections ALTER COLUMN id SET DEFAULT nextval('public.inspections_id_seq'::regclass);
ALTER TABLE ONLY public.keepers ALTER COLUMN id SET DEFAULT nextval('public.keepers_id_seq'::regclass);
ALTER TABLE ONLY public.notes ALTER COLUMN id SET DEFAULT nextval('public.notes_id_seq'::regclass);
ALTER TABLE ONLY public.apiaries
    ADD CONSTRAINT apiaries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.bees
    ADD CONSTRAINT bees_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.flowers
    ADD CONSTRAINT flowers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.harvests
    ADD CONSTRAINT harvests_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.hives
    ADD CONSTRAINT hives_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.inspections
    ADD CONSTRAINT inspections_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.keepers
    ADD CONSTRAINT keepers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.notes
    ADD CONSTRAINT notes_pkey PRIMARY KEY (id);
CREATE UNIQUE INDEX index_bees_flowers_on_bee_id_and_flower_id ON public.bees_flowers USING btree (bee_id, flower_id);
CREATE UNIQUE INDEX index_keepers_on_email ON public.keepers USING btree (email);
ALTER TABLE ONLY public.harvests
    ADD CONSTRAINT fk_rails_128ad67f63 FOREIGN KEY (hive_id) REFERENCES public.hives(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.notes
    ADD CONSTRAINT fk_rails_36c9deba43 FOREIGN KEY (author_id) REFERENCES public.keepers(id);
ALTER TABLE ONLY public.bees_flowers
    ADD CONSTRAINT fk_rails_59a830ef81 FOREIGN KEY (bee_id) REFERENCES public.bees(id);
ALTER TABLE ONLY public.keepers
    ADD CONSTRAINT fk_rails_7f7d2667a1 FOREIGN KEY (mentor_id) REFERENCES public.keepers(id);
ALTER TABLE ONLY public.bees_flowers
    ADD CONSTRAINT fk_rails_92bba1ccda FOREIGN KEY (flower_id) REFERENCES public.flowers(id);
ALTER TABLE ONLY public.hives
    ADD CONSTRAINT fk_rails_a031b98f76 FOREIGN KEY (apiary_id) REFERENCES public.apiaries(id);
ALTER TABLE ONLY public.inspections
    ADD CONSTRAINT fk_rails_aafb52b610 FOREIGN KEY (keeper_id) REFERENCES public.keepers(id);
ALTER TABLE ONLY public.inspections
    ADD CONSTRAINT fk_rails_b6946dab7f FOREIGN KEY (hive_id) REFERENCES public.hives(id);
ALTER TABLE ONLY public.bees
    ADD CONSTRAINT fk_rails_c49f950de7 FOREIGN KEY (hive_id) REFERENCES public.hives(id);
ALTER TABLE ONLY public.apiaries
    ADD CONSTRAINT fk_rails_e6595a870f FOREIGN KEY (keeper_id) REFERENCES public.keepers(id);
