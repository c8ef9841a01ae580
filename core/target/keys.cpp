#include "core/target/keys.h"

#include "core/database/connection_spec.h"
#include "core/rails_app/own_rails.h"

namespace fixtura
{

ProjectOptions withKeysOf(const ConnectionSpec& database, ProjectOptions options)
{
    options.keysEnvironment = database.environment.isEmpty() ? ProjectOptions().keysEnvironment : database.environment;
    return options;
}

std::function<Result<Value::List>(const Value::List&)> askingOwnRails(const QString& root,
                                                                      const ProjectOptions& options)
{
    if (options.appCommand.isEmpty())
        return {};
    return [root, options,
            rails = std::shared_ptr<OwnRails>()](const Value::List& questions) mutable -> Result<Value::List> {
        if (!rails) {
            const Settings settings = Settings::read(root);
            rails = std::make_shared<OwnRails>(root, settings.limits, options, AppLayout::find(root, settings),
                                               currentTime());
        }
        const auto answers = rails->answer(questions);
        if (!answers)
            return Error{answers.error().message};
        return *answers;
    };
}

} // namespace fixtura
