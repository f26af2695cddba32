#include "ui/files/work_copy.hpp"

#include <sstream>

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "solver/formats/roadmaps/graphml.hpp"
#include "solver/formats/session/session.hpp"
#include "solver/formats/text/atomic_write.hpp"
#include "solver/model/limits.hpp"
#include "solver/planners/methods.hpp"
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
  return {{{*instance.grid, instance.starts, instance.goals}},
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
  writeKeptMap(map, drawn.sketch.grid);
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
  WorkCopy::Drawn drawn{{{parseKeptMap(decodeText(file, text("map"))), cells("starts"), cells("goals")}},
                        text("name"),
                        named<Mode>(text("mode")).value_or(Setup().mode),
                        json["diagonals"].toBool() ? Connectivity::Eight : Connectivity::Four,
                        text("method")};
  requireWellFormed(drawn.instance());
  return drawn;
}

QJsonDocument readList(const QString& folder) {
  const QString path = listIn(folder);
  QJsonDocument list =
      QJsonDocument::fromJson(QByteArray::fromStdString(readBytes(pathOf(path), limits::kFileBytes)));
  if (!list.isObject()) throw Error(path.toStdString(), "this list of unsaved work is damaged");
  return list;
}

/// Null for one that has left memory, and whose file has changed or gone since. Recovery names it as lost.
std::shared_ptr<const Run> runOf(const Entry& entry, const std::stop_token& stop) {
  try {
    return entry.run(stop);
  } catch (const Error&) {
    return nullptr;
  }
}

Entry entryFrom(const QString& path, const JobContext& job) {
  // Its file is about to go, so it cannot be read again, and the source only names it in the list.
  Entry entry = Entry::ofSaved({"recovery"}, parseSession(readText(pathOf(path)), job.stop).shown(), job);
  entry.digest->repeatable = false;
  return entry;
}

/// Returns its position. Its run may be there already, with bookmarks, and is then not made again.
int addDrawing(std::vector<Entry>& runs, const WorkCopy::Drawn& drawn, const JobContext& job) {
  const Request request{SolveSource::of(drawn.instance(), drawn.options()), Request::Purpose::Drawing,
                        std::make_shared<Drawing>()};
  const auto own = std::ranges::find_if(
      runs, [&](const Entry& entry) { return entry.digest && drawn.gives(*entry.digest); });
  if (own != runs.end()) {
    own->request = request;
    return static_cast<int>(own - runs.begin());
  }
  try {
    const Product product = produce(request.source, {job.stop});
    runs.push_back(product.run ? Entry::of(request, product, job) : Entry{request});
  } catch (const Error&) {
    runs.push_back({request});
  }
  return countOf(runs) - 1;
}

}  // namespace

Options WorkCopy::Drawn::options() const {
  for (const Method& each : methods()) {
    if (each.mode == mode && each.name() == method) return each.applyTo({});
  }
  return {};
}

bool WorkCopy::Drawn::gives(const Digest& run) const {
  return run.instance.mode == mode && run.changes == 0 && drawnFrom(run.instance, run.options) == *this;
}

WorkCopy WorkCopy::of(const Shelf& shelf, const Editor& editor, const Playback& playback) {
  WorkCopy copy;
  const std::shared_ptr<Drawing> atHand = editor.isLesson() ? nullptr : editor.drawing();
  std::ranges::copy_if(shelf.entries(), std::back_inserter(copy.runs), [](const Entry& entry) {
    return entry.digest && !isOnlyADrawing(entry) && entry.request.purpose != Request::Purpose::Lesson;
  });
  if (std::ranges::none_of(copy.runs, isOwnWork)) copy.runs.clear();
  const auto noteSide = [&](EntryId id, int position) {
    if (shelf.a() != nullptr && id == shelf.a()->id) copy.a = position;
    if (id == shelf.idOfB()) copy.b = position;
  };
  for (const Entry& entry : shelf.entries()) {
    if (entry.saved || !entry.request.isUnsavedDrawing()) continue;
    if (entry.request.drawing == atHand && (!entry.kept || entry.request.isDrawingOf(editor.sketch())))
      continue;
    noteSide(entry.id, countOf(copy.runs) + countOf(copy.drawings));
    copy.drawings.push_back(drawnFrom(*entry.request.solving()));
  }
  for (int position = 0; position < countOf(copy.runs); ++position)
    noteSide(copy.runs[position].id, position);
  if (atHand && editor.sketch() != atHand->saved) {
    if (editor.isActive() || editor.isPosed()) copy.a = countOf(copy.runs) + countOf(copy.drawings);
    copy.drawings.push_back(drawnFrom(editor.instance(), editor.options()));
  }
  copy.editing = atHand && editor.isActive() && !copy.isEmpty();
  // Playback alone should not keep the disk busy.
  if (!copy.isEmpty() && !playback.isPlaying()) copy.step = playback.step();
  return copy;
}

bool WorkCopy::hasListOf(const WorkCopy& other) const {
  return a == other.a && b == other.b && step == other.step && editing == other.editing &&
         drawings == other.drawings && std::ranges::equal(runs, other.runs, {}, &Entry::id, &Entry::id);
}

bool WorkCopy::hasRuns(const std::vector<Entry>& others) const {
  return std::ranges::equal(runs, others, isSameRun);
}

bool WorkCopy::isIn(const QString& folder) { return QFile::exists(listIn(folder)); }

void WorkCopy::writeList(const QString& folder) const {
  if (isEmpty()) {
    QFile::remove(listIn(folder));
    return;
  }
  QDir().mkpath(folder);
  QJsonArray drawn;
  for (const Drawn& each : drawings) drawn.append(drawingJson(each));
  QJsonArray names;
  QJsonArray labels;
  for (const Entry& entry : runs) {
    names.append(fileNameOf(entry));
    labels.append(entry.label);
  }
  const QJsonObject list{{"drawings", drawn}, {"runs", names},     {"labels", labels}, {"a", a}, {"b", b},
                         {"step", step},      {"editing", editing}};
  writeAtomically(pathOf(listIn(folder)), [&](std::ostream& out) {
    out << QJsonDocument(list).toJson(QJsonDocument::Compact).toStdString();
  });
}

void WorkCopy::writeRuns(const QString& folder, const std::vector<Entry>& before,
                         const std::stop_token& stop) const {
  QDir().mkpath(folder);
  QStringList names;
  for (const Entry& entry : runs) {
    names.append(fileNameOf(entry));
    if (std::ranges::any_of(before, [&](const Entry& old) { return isSameRun(old, entry); })) continue;
    const Session session{{{runOf(entry, stop), entry.notes, entry.name.toStdString(), entry.pinned}}};
    if (session.shown().run)
      writeAtomically(
          pathOf(folder + '/' + names.back()), [&](std::ostream& out) { writeSession(out, session); }, stop);
  }
  for (const QString& name : QDir(folder).entryList({"run-*.antstick"})) {
    if (!names.contains(name)) QDir(folder).remove(name);
  }
}

std::string WorkCopy::describe(const QStringList& folders) {
  Total runCount = 0;
  std::set<std::string> names;
  std::set<std::string> labels;
  Total drawingCount = 0;
  for (const QString& folder : folders) {
    try {
      const QJsonDocument list = readList(folder);
      runCount += list["runs"].toArray().size();
      drawingCount += list["drawings"].toArray().size();
      for (const QJsonValue label : list["labels"].toArray()) labels.insert(label.toString().toStdString());
      for (const QJsonValue drawing : list["drawings"].toArray())
        names.insert(drawing["name"].toString().toStdString());
    } catch (const Error&) {
      return "the work";
    }
  }
  std::string runWords = counted(runCount, "run") + (labels.empty() ? "" : " (" + excerpts(labels) + ")");
  if (drawingCount == 0) return runWords;
  return counted(drawingCount, "drawing") + " (" + excerpts(names) + ")" +
         (runCount == 0 ? "" : " and " + runWords);
}

WorkCopy WorkCopy::read(const QString& folder, const JobContext& job) {
  const std::string name = listIn(folder).toStdString();
  const QJsonDocument list = readList(folder);
  const QJsonArray names = list["runs"].toArray();
  const QJsonArray drawn = list["drawings"].toArray();
  WorkCopy copy{.editing = list["editing"].toBool(!drawn.isEmpty()),
                .step = std::max(0, list["step"].toInt())};
  // A list without that key ends with the drawing that was on screen.
  const int a =
      list["editing"].isBool() || drawn.isEmpty() ? list["a"].toInt(-1) : countOf(names) + countOf(drawn) - 1;
  const auto noteSide = [&](int listed, int position) {
    if (listed == a) copy.a = position;
    if (listed == list["b"].toInt(-1)) copy.b = position;
  };
  for (int listed = 0; listed < names.size(); ++listed) {
    try {
      copy.runs.push_back(entryFrom(folder + '/' + names[listed].toString(), job));
      noteSide(listed, countOf(copy.runs) - 1);
    } catch (const Error& error) {
      copy.losses.append(qt(printable(error.what())));
    }
  }
  for (int listed = 0; listed < drawn.size(); ++listed)
    noteSide(countOf(names) + listed, addDrawing(copy.runs, drawingFrom(drawn[listed], name), job));
  return copy;
}

}  // namespace antstick::ui
