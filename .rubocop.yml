AllCops:
  TargetRubyVersion: 3.1
  NewCops: disable
  SuggestExtensions: false
  Exclude: ["build*/**/*", "app/vscode/**/*"]

Metrics/AbcSize: { Max: 30 }
# A schema is one block, as Rails writes it.
Metrics/BlockLength: { Exclude: ["**/db/schema.rb"] }
Metrics/ClassLength: { Max: 150 }
Metrics/CyclomaticComplexity: { Max: 10 }
Metrics/MethodLength: { Max: 20 }
Metrics/ModuleLength: { Max: 150 }
Metrics/PerceivedComplexity: { Max: 10 }
# The keywords are Ruby's and Rails' own.
Metrics/ParameterLists: { CountKeywordArgs: false }

Layout/LineLength: { Max: 120, IgnoreCopDirectives: false }
Layout/SpaceInsideHashLiteralBraces: { EnforcedStyle: no_space }
Style/StringLiterals: { EnforcedStyle: double_quotes }
Style/StringLiteralsInInterpolation: { EnforcedStyle: double_quotes }
Style/Documentation: { Enabled: false }
Style/FrozenStringLiteralComment: { Enabled: false }
# The stand-ins answer every call, and are never asked whether they would.
Style/MissingRespondToMissing: { Enabled: false }
Style/ParallelAssignment: { Enabled: false }

# The stand-ins have Rails' own names.
Naming/AccessorMethodName: { Exclude: ["resources/prelude/**/*"] }
Naming/PredicateName: { Exclude: ["resources/prelude/**/*"] }
# Both spellings are plain Ruby.
Style/HashSyntax: { EnforcedShorthandSyntax: either }
# The app's translated code reads it from any scope, a BasicObject's too.
Style/GlobalVars: { AllowedVariables: [$__losses] }
# These run parts of an app's configuration, which is their purpose.
Security/Eval: { Exclude: [tests/conformance/rails-load] }
Style/FormatStringToken: { Exclude: [tests/conformance/rails-load] }
Lint/MissingSuper: { Exclude: ["resources/prelude/{active_record/model,sandbox/constants,sandbox/fixture_patches}.rb", tests/conformance/lib/database.rb] }
# As Rails writes them.
Style/NumericLiterals: { Exclude: ["**/db/schema.rb"] }
Style/WordArray: { Exclude: ["**/db/schema.rb"] }
