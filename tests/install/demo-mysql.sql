-- The tables that Rails 7.2 makes of resources/demo/db/schema.rb.
CREATE TABLE `apiaries` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) NOT NULL,
  `postcode` varchar(255) DEFAULT NULL,
  `keeper_id` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `fk_rails_e6595a870f` (`keeper_id`),
  CONSTRAINT `fk_rails_e6595a870f` FOREIGN KEY (`keeper_id`) REFERENCES `keepers` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `bees` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) NOT NULL,
  `hive_id` bigint(20) NOT NULL,
  `caste` int(11) NOT NULL DEFAULT 0,
  `hatched_on` date DEFAULT NULL,
  `created_at` datetime(6) NOT NULL,
  `updated_at` datetime(6) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `fk_rails_c49f950de7` (`hive_id`),
  CONSTRAINT `fk_rails_c49f950de7` FOREIGN KEY (`hive_id`) REFERENCES `hives` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `bees_flowers` (
  `bee_id` bigint(20) NOT NULL,
  `flower_id` bigint(20) NOT NULL,
  UNIQUE KEY `index_bees_flowers_on_bee_id_and_flower_id` (`bee_id`,`flower_id`),
  KEY `fk_rails_92bba1ccda` (`flower_id`),
  CONSTRAINT `fk_rails_59a830ef81` FOREIGN KEY (`bee_id`) REFERENCES `bees` (`id`),
  CONSTRAINT `fk_rails_92bba1ccda` FOREIGN KEY (`flower_id`) REFERENCES `flowers` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `flowers` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) NOT NULL,
  `colour` varchar(255) DEFAULT NULL,
  `first_month` int(11) DEFAULT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `harvests` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `hive_id` bigint(20) NOT NULL,
  `taken_on` date NOT NULL,
  `kilograms` decimal(5,2) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `fk_rails_128ad67f63` (`hive_id`),
  CONSTRAINT `fk_rails_128ad67f63` FOREIGN KEY (`hive_id`) REFERENCES `hives` (`id`) ON DELETE CASCADE,
  CONSTRAINT `positive_weight` CHECK (`kilograms` > 0)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `hives` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) NOT NULL,
  `apiary_id` bigint(20) NOT NULL,
  `design` int(11) NOT NULL DEFAULT 0,
  `frames` int(11) DEFAULT 10,
  `insulated` tinyint(1) NOT NULL DEFAULT 0,
  `sensors` longtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL CHECK (json_valid(`sensors`)),
  PRIMARY KEY (`id`),
  KEY `fk_rails_a031b98f76` (`apiary_id`),
  CONSTRAINT `fk_rails_a031b98f76` FOREIGN KEY (`apiary_id`) REFERENCES `apiaries` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `inspections` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `hive_id` bigint(20) NOT NULL,
  `keeper_id` bigint(20) NOT NULL,
  `inspected_at` datetime(6) NOT NULL,
  `queen_seen` tinyint(1) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `fk_rails_b6946dab7f` (`hive_id`),
  KEY `fk_rails_aafb52b610` (`keeper_id`),
  CONSTRAINT `fk_rails_aafb52b610` FOREIGN KEY (`keeper_id`) REFERENCES `keepers` (`id`),
  CONSTRAINT `fk_rails_b6946dab7f` FOREIGN KEY (`hive_id`) REFERENCES `hives` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `keepers` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `name` varchar(255) NOT NULL,
  `email` varchar(255) NOT NULL,
  `role` int(11) NOT NULL DEFAULT 0,
  `mentor_id` bigint(20) DEFAULT NULL,
  `created_at` datetime(6) NOT NULL,
  `updated_at` datetime(6) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `index_keepers_on_email` (`email`),
  KEY `fk_rails_7f7d2667a1` (`mentor_id`),
  CONSTRAINT `fk_rails_7f7d2667a1` FOREIGN KEY (`mentor_id`) REFERENCES `keepers` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
CREATE TABLE `notes` (
  `id` bigint(20) NOT NULL AUTO_INCREMENT,
  `subject_type` varchar(255) NOT NULL,
  `subject_id` bigint(20) NOT NULL,
  `author_id` bigint(20) DEFAULT NULL,
  `body` text DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `fk_rails_36c9deba43` (`author_id`),
  CONSTRAINT `fk_rails_36c9deba43` FOREIGN KEY (`author_id`) REFERENCES `keepers` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
