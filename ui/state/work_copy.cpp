#include "ui/state/work_copy.hpp"

#include <sstream>

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "solver/formats/instances/map_file.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/model/limits.hpp"
#include "solver/planners/methods.hpp"
#include "ui/state/workspace.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {
namespace {

QString listIn(const QString& folder) { return folder + "/work.json"; }
QString fileNameOf(const Entry& entry) { return QString("run-%1.antstick").arg(static_cast<uint>(entry.id)); }

bool isSameRun(const Entry& one, const Entry& other) {
  return one.id == other.id && one.digest->fingerprint == other.digest->fingerprint &&
         one.name == other.name && one.pinned == other.pinned && one.notes == other.notes;
}

bool isOnlyADrawing(const Entry& entry) {
  return entry.request.isUnsavedDrawing() && entry.name.isEmpty() && entry.notes.bookmarks.empty();
}

/// Whether the user has put work into it that no file holds.
bool isOwnWork(const Entry& entry) {
  return entry.isUnsaved() || (entry.kept && !entry.saved && entry.request.purpose != Request::Purpose::File);
}

WorkCopy::Drawn drawnFrom(const Instance& instance, const Options& options) {
  return {{*instance.grid, instance.starts, instance.goals},
          toUtf8(pathFromUtf8(instance.mapName).stem()),
          instance.mode,
          instance.connectivity,
          std::string(methodFor(instance.mode, options).name())};
}

WorkCopy::Drawn drawnFrom(const SolveSource& source) {
  Instance instance = SolveSource{.map = source.map, .setup = source.setup}.instance();
  for (const auto& start : source.scenario->starts) instance.starts.emplace_back(start.x, start.y);
  for (const auto& goal : source.scenario->goals) instance.goals.emplace_back(goal.x, goal.y);
  return drawnFrom(instance, source.options);
}

QJsonObject drawingJson(const WorkCopy::Drawn& drawn) {
  const auto listed = [](const std::vector<Cell>& cells) {
    QJsonArray list;
    for (const Cell cell : cells) list.append(QJsonArray{cell.x, cell.y});
    return list;
  };
  std::ostringstream map;
  writeMap(map, drawn.sketch.grid);
  return {{"map", qt(map.str())},
          {"starts", listed(drawn.sketch.starts)},
          {"goals", listed(drawn.sketch.goals)},
          {"name", qt(drawn.stem)},
          {"mode", qt(nameOf(drawn.mode))},
          {"diagonals", drawn.connectivity == Connectivity::Eight},
          {"method", qt(drawn.method)}};
}

WorkCopy::Drawn drawingFrom(const QJsonValue& json, const std::string& file) {
  const auto text = [&](const char* key) { return json[key].toString().toStdString(); };
  const auto cells = [&](const char* key) {
    std::vector<Cell> list;
    for (const QJsonValue pair : json[key].toArray()) list.emplace_back(pair[0].toInt(-1), pair[1].toInt(-1));
    return list;
  };
  WorkCopy::Drawn drawn{{parseMap(decodeText(file, text("map"))), cells("starts"), cells("goals")},
                        text("name"),
                        solvableMode(named<Mode>(text("mode")).value_or(Mode::Amapf)),
                        json["diagonals"].toBool() ? Connectivity::Eight : Connectivity::Four,
                        text("method")};
  requireWellFormed(drawn.instance());
  return drawn;
}

Entry entryFrom(const QString& path, const JobContext& job) {
  const SessionRun saved = parseSession(readText(pathOf(path)), job.stop).shown();
  // Its file is about to go, so it cannot be read again, and the source only names it in the list.
  const InputFile file{"recovery"};
  Entry entry = Entry::of({SessionSource{file}, Request::Purpose::Session}, {{{.run = saved.run}}}, job);
  entry.digest->repeatable = false;
  entry.notes = saved.notes;
  entry.name = qt(saved.name);
  entry.pinned = saved.pinned;
  entry.kept = true;
  return entry;
}

}  // namespace

Options WorkCopy::Drawn::options() const {
  for (const Method& each : methods()) {
    if (each.mode == mode && each.name() == method) return each.applyTo({});
  }
  return {};
}

WorkCopy WorkCopy::of(const Workspace& workspace) {
  WorkCopy copy;
  const Editor& editor = workspace.editor;
  const std::shared_ptr<Drawing> atHand = editor.isLesson() ? nullptr : editor.drawing();
  for (const Entry& entry : workspace.shelf.entries()) {
    if (!entry.saved && entry.request.isUnsavedDrawing() && entry.request.drawing != atHand)
      copy.drawings.push_back(drawnFrom(*entry.request.solving()));
    if (!entry.digest || isOnlyADrawing(entry) || entry.request.purpose == Request::Purpose::Lesson) continue;
    if (&entry == workspace.shelf.a()) copy.a = countOf(copy.runs);
    if (&entry == workspace.shelf.b()) copy.b = countOf(copy.runs);
    copy.runs.push_back(entry);
  }
  if (std::ranges::none_of(copy.runs, isOwnWork)) copy = {std::move(copy.drawings)};
  if (atHand && editor.sketch() != atHand->saved)
    copy.drawings.push_back(drawnFrom(editor.instance(), editor.options()));
  return copy;
}

bool WorkCopy::isSameAs(const WorkCopy& other) const {
  return a == other.a && b == other.b && drawings == other.drawings &&
         std::ranges::equal(runs, other.runs, isSameRun);
}

bool WorkCopy::isIn(const QString& folder) { return QFile::exists(listIn(folder)); }

void WorkCopy::write(const QString& folder, const WorkCopy& before, const std::stop_token& stop) const {
  if (isEmpty()) {
    QDir(folder).removeRecursively();
    return;
  }
  QDir().mkpath(folder);
  QJsonArray drawn;
  for (const Drawn& each : drawings) drawn.append(drawingJson(each));
  QStringList names;
  for (const Entry& entry : runs) names.append(fileNameOf(entry));
  // The list comes first, so that a drawing does not wait for a large run.
  const QJsonObject list{
      {"drawings", drawn}, {"runs", QJsonArray::fromStringList(names)}, {"a", a}, {"b", b}};
  writeAtomically(pathOf(listIn(folder)), [&](std::ostream& out) {
    out << QJsonDocument(list).toJson(QJsonDocument::Compact).toStdString();
  });

  for (const Entry& entry : runs) {
    if (!entry.history ||
        std::ranges::any_of(before.runs, [&](const Entry& old) { return isSameRun(old, entry); }))
      continue;
    const Session session{
        {{entry.history->sharedRun(), entry.notes, entry.name.toStdString(), entry.pinned}}};
    writeAtomically(
        pathOf(folder + '/' + fileNameOf(entry)), [&](std::ostream& out) { writeSession(out, session); },
        stop);
  }
  for (const QString& name : QDir(folder).entryList({"run-*.antstick"})) {
    if (!names.contains(name)) QDir(folder).remove(name);
  }
}

WorkCopy WorkCopy::read(const QString& folder, const JobContext& job) {
  const std::string name = listIn(folder).toStdString();
  const QJsonDocument list = QJsonDocument::fromJson(
      QByteArray::fromStdString(readBytes(pathOf(listIn(folder)), limits::kFileBytes)));
  if (!list.isObject()) throw Error(name, "this list of unsaved work is damaged");
  WorkCopy copy;
  for (const QJsonValue json : list["drawings"].toArray()) copy.drawings.push_back(drawingFrom(json, name));
  const QJsonArray names = list["runs"].toArray();
  for (int position = 0; position < names.size(); ++position) {
    try {
      copy.runs.push_back(entryFrom(folder + '/' + names[position].toString(), job));
      if (position == list["a"].toInt(-1)) copy.a = countOf(copy.runs) - 1;
      if (position == list["b"].toInt(-1)) copy.b = countOf(copy.runs) - 1;
    } catch (const Error& error) {
      copy.losses.append(qt(printable(error.what())));
    }
  }
  return copy;
}

}  // namespace antstick::ui
