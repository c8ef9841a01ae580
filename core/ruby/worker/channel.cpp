#include "core/ruby/worker/channel.h"

#include "core/base/json.h"
#include "core/ruby/ruby_process.h"

#include <cstdio>
#include <cstdlib>

namespace fixtura::worker
{

Result<Value> receive()
{
    char* line = nullptr;
    size_t capacity = 0;
    const auto length = getline(&line, &capacity, stdin);
    const std::unique_ptr<char, void (*)(void*)> owner(line, std::free);
    if (length < 0)
        return Error{};
    return parseJson({line, length});
}

void send(const Value& message)
{
    const QByteArray line = protocolMark + toJson(message).toUtf8() + '\n';
    std::fwrite(line.constData(), 1, size_t(line.size()), stdout);
    std::fflush(stdout);
}

Result<Value> ask(const Value& kind, const Value& subject)
{
    send(Value::Map{{u"ask"_s, kind}, {u"about"_s, subject}});
    const auto answer = receive();
    FIXTURA_TRY(answer);
    if (const Value& problem = (*answer)[u"error"]; !problem.isNull())
        return Error{problem.toString()};
    return (*answer)[u"value"];
}

} // namespace fixtura::worker
