#pragma once

#include "core/source/files.h"
#include "tests/support/test_project.h"

namespace fixtura::test
{

/// The app in tests/support/rails_app, which notes each of its boots in the file boots.log.
inline void copyRailsApp(const TestProject& project)
{
    const QString app = QString::fromUtf8(FIXTURA_TESTS_DIR "/support/rails_app");
    for (const QString& path : filesBelow(app, u"."_s))
        project.write("./" + path.toUtf8(), *readFile(app + u'/' + path));
    QFile::setPermissions(project.path("bin/rails"), QFile::ReadOwner | QFile::ExeOwner);
}

} // namespace fixtura::test
