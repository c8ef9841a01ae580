fixtura_core_folder(formats
    USES base erb source
    SOURCES
        csv.cpp csv.h csv_records.cpp fixture_file.cpp fixture_file.h masked_erb.cpp masked_erb.h
        psych_dump.cpp psych_dump.h psych_scalar.cpp psych_scalar.h readers.cpp
        readers.h single_record.cpp yaml_errors.cpp yaml_errors.h yaml_parser.cpp yaml_parser.h yaml_records.cpp yaml_writer.cpp yaml_writer.h)
target_link_libraries(fixtura-formats PRIVATE PkgConfig::LibYaml PkgConfig::YamlCpp)
