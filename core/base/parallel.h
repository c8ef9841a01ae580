#pragma once

#include <functional>

#include <QtGlobal>

namespace fixtura
{

/// Calls `work` with every index below `count`, on all cores, and returns when all are done.
/// The calling thread first runs `meanwhile`, then joins in.
void forEachInParallel(qsizetype count, const std::function<void(qsizetype)>& work,
                       const std::function<void()>& meanwhile = {});

} // namespace fixtura
