#include "ui/runs/labels.hpp"

#include <map>

#include <QDir>

#include "solver/model/words.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

QString plainLabel(const Entry& entry) {
  if (!entry.name.isEmpty()) return entry.name;
  if (!entry.digest) return QFileInfo(qt(entry.request.solving()->map.name)).completeBaseName();
  if (!entry.note.isEmpty()) return entry.note;
  if (entry.request.purpose != Request::Purpose::EarlierFile) return entry.digest->title;
  return entry.digest->title + " as of " + entry.request.stamp.modified.toString("HH:mm:ss");
}

/// All that two runs of one title can differ in, the most telling first. Every list is equally long.
QStringList traitsOf(const Entry& entry) {
  const Digest none;
  const Digest& digest = entry.digest ? *entry.digest : none;
  const Instance& instance = digest.instance;
  const Options& options = digest.options;
  const Reading& reading = digest.interpretation.reading;
  const auto* session = std::get_if<SessionSource>(&entry.request.source);
  const auto said = [](bool holds, std::string_view words) {
    return holds ? qt(printable(words)) : QString();
  };
  return {said(entry.request.reading() != nullptr,
               "in " + QFileInfo(entry.request.planPath()).dir().dirName().toStdString()),
          qt(titleOf(instance.mode)),
          qt(counted(instance.agentCount(), "agent")),
          qt(counted(instance.goalCount(), "goal")),
          said(instance.connectivity == Connectivity::Eight, "8-connected"),
          said(options.range.has_value(), "range " + grouped(options.range.value_or(0))),
          "seed " + QString::number(options.seed),
          said(options.timeLimit.has_value(), "within " + duration(options.timeLimit.value_or(0))),
          "level " + QString::number(options.nrpaLevel()),
          qt(counted(options.nrpaIterations(), "iteration")),
          "plan " + QString::number(reading.choice.value_or(0)),
          said(reading.axes.has_value(), reading.axes == Axes::Xy ? "(x, y)" : "(row, column)"),
          said(reading.up.has_value(), "up is " + std::string(nameOf(reading.up.value_or(Up::Minus)))),
          said(instance.vanishAtGoal, "vanishing"),
          said(session != nullptr, session != nullptr ? "from " + toUtf8(session->file.path.stem()) : ""),
          said(entry.request.purpose == Request::Purpose::Drawing, "editor's copy")};
}

std::vector<std::vector<int>> namesakes(const std::vector<Entry>& entries) {
  std::map<QString, std::vector<int>> byLabel;
  for (int index = 0; index < countOf(entries); ++index) byLabel[entries[index].label].push_back(index);
  std::vector<std::vector<int>> groups;
  for (auto& [text, group] : byLabel) {
    if (group.size() > 1) groups.push_back(std::move(group));
  }
  return groups;
}

}  // namespace

void label(std::vector<Entry>& entries) {
  std::vector<QStringList> traits;
  for (Entry& entry : entries) {
    entry.label = plainLabel(entry);
    traits.push_back(traitsOf(entry));
  }
  for (qsizetype trait = 0; !traits.empty() && trait < traits.front().size(); ++trait) {
    for (const std::vector<int>& group : namesakes(entries)) {
      if (std::ranges::all_of(group,
                              [&](int index) { return traits[index][trait] == traits[group[0]][trait]; }))
        continue;
      for (const int index : group) {
        if (!traits[index][trait].isEmpty()) entries[index].label += " · " + traits[index][trait];
      }
    }
  }
  for (const std::vector<int>& group : namesakes(entries)) {
    for (int rank = 1; rank < countOf(group); ++rank)
      entries[group[rank]].label += QString(" (%1)").arg(rank + 1);
  }
}

}  // namespace antstick::ui
