#include "core/target/keys.h"

#include "core/database/connection_spec.h"
#include "core/rails_app/app_reader.h"

namespace fixtura
{

ProjectOptions withEnvironmentOf(const ConnectionSpec& database, ProjectOptions options)
{
    options.loadedEnvironment = database.environment;
    if (options.loadedEnvironment.isEmpty())
        options.loadedEnvironment = ProjectOptions().loadedEnvironment;
    return options;
}

std::function<Result<Value::List>(const Value::List&)> decrypting(const QString& root, const ProjectOptions& options)
{
    return [root, options,
            reader = std::shared_ptr<AppReader>()](const Value::List& questions) mutable -> Result<Value::List> {
        if (!reader) {
            const Settings settings = Settings::read(root);
            reader = std::make_shared<AppReader>(root, settings, options, std::make_shared<PasswordHashes>());
            std::ignore = reader->read(AppLayout::find(root, settings));
        }
        OwnRails* rails = reader->ownRails();
        const auto answers = rails ? rails->answer(questions) : reader->askSandbox(questions);
        if (!answers)
            return Error{answers.error().message};
        return *answers;
    };
}

} // namespace fixtura
