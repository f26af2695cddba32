#pragma once

#include "ui/scene/scene.hpp"

/// What lies under a pixel of a scene.
namespace antstick::ui {

/// From afar an agent is smaller than anyone can aim, so one close by counts.
AgentId agentNear(const Scene& scene, QPointF pixel);

QString describeAt(const Scene& scene, QPointF pixel);

}  // namespace antstick::ui
