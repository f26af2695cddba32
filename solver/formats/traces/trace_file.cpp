#include "solver/formats/traces/trace_file.hpp"

#include <fstream>

#include "solver/control/parallel.hpp"
#include "solver/formats/format.hpp"
#include "solver/formats/text/input.hpp"
#include "solver/formats/text/yaml.hpp"
#include "solver/formats/traces/frame_line.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// Some lines of a file, on their way from the disk into the trace.
struct LineBatch {
  static constexpr int kShare = 128;

  std::vector<std::string> lines = std::vector<std::string>(2048);
  std::vector<FrameLine> frames = std::vector<FrameLine>(lines.size());
  /// One that is not is read again in turn, which gives its error.
  std::vector<char> isParsed = std::vector<char>(lines.size());
  int count = 0;
  /// False if the last is the file's last, and has no line end.
  bool endsWhole = true;

  /// `left` counts the bytes that may still be read.
  void fill(std::istream& in, Total& left) {
    const Total end = std::max<Total>(0, left - (1 << 20));
    for (count = 0; count < countOf(lines) && left > end && std::getline(in, lines[count]); ++count) {
      left -= static_cast<Total>(lines[count].size()) + 1;
      endsWhole = !in.eof();
      if (lines[count].ends_with('\r')) lines[count].pop_back();
    }
  }

  int shares() const { return (count + kShare - 1) / kShare; }
  void parse(int share, const Map& map) {
    for (int index = share * kShare; index < std::min(count, (share + 1) * kShare); ++index) {
      try {
        frames[index].read(trimmed(lines[index]), map);
        isParsed[index] = 1;
      } catch (const Error&) {
        isParsed[index] = 0;
      }
    }
  }
};

/// Finds frames by their ids. A map of nodes would take longer to fill than the file takes to read.
class FramesById {
 public:
  explicit FramesById(const Trace& trace)
      : trace_(trace), slots_(std::bit_ceil(2U * trace.frameCount() + 1), kNoFrame) {}

  /// `kNoFrame` until it is set, and it may be set only to a frame of that id.
  FrameId& operator[](std::string_view name) {
    std::size_t slot = std::hash<std::string_view>()(name);
    while (slots_[slot &= slots_.size() - 1] != kNoFrame && trace_.nameOf(slots_[slot]) != name) ++slot;
    return slots_[slot];
  }

 private:
  const Trace& trace_;
  std::vector<FrameId> slots_;
};

/// The entries of `events` go to `onEvent`. Of any other list or object only the top-level key stays.
nlohmann::json parseJsonAroundEvents(const Text& text, const EventEntry& onEvent) {
  using Token = nlohmann::json::parse_event_t;
  bool isUnderEvents = false;
  return parseJson(text, [&](int depth, Token token, nlohmann::json& value) {
    if (depth == 1 && token == Token::key) isUnderEvents = value == "events";
    if (depth == 1 && token == Token::object_start) isUnderEvents = false;
    if (depth < 2) return true;
    if (!isUnderEvents) return false;
    if (depth > 2 || token == Token::object_start || token == Token::array_start) return true;
    onEvent(std::move(value), 0);
    return false;
  });
}

class TraceReader {
 public:
  TraceReader(std::string name, const Map& map, const Watch& watch)
      : name_(std::move(name)), map_(map), watch_(watch) {}

  /// `isWhole` unless it is the file's last, and has no line end.
  void readLine(std::string_view line, int number, bool isWhole) {
    line = trimmed(line);
    if (line.empty() || line.starts_with('#')) return;
    if (!isWhole && isCutOff(line)) {
      trace_.warnings.push_back("Line " + std::to_string(number) + " is cut off, and is not used.");
      return;
    }
    add(line, number);
    requireId(number);
  }

  /// While all cores parse one batch, one of them first keeps the batch before, and fetches the next.
  void readStream(std::istream& in, Total bytes) {
    std::array<LineBatch, 2> batches;
    int number = 0;
    for (int turn = 0; turn == 0 || batches[0].count + batches[1].count > 0; ++turn) {
      watch_.check();
      LineBatch& parsed = batches.at(turn % 2);
      LineBatch& fresh = batches.at(1 - turn % 2);
      forEachInParallel(1 + fresh.shares(), 0, [&] {
        return [&](int item) {
          if (item > 0) {
            fresh.parse(item - 1, map_);
            return;
          }
          for (int index = 0; index < parsed.count; ++index) keepLine(parsed, index, ++number);
          parsed.fill(in, bytes);
        };
      });
    }
  }

  void readLines(const Text& text) {
    Lines lines(text);
    const char* const lastBreak = text.content.data() + (text.content.find_last_of("\r\n") + 1);
    for (auto line = lines.next(); line; line = lines.next())
      readLine(*line, lines.number(), line->data() < lastBreak);
  }

  /// Posthoc's events come back to a node, so there an id may be repeated, and means its latest frame.
  void readEvents(const Text& text) {
    // A fault in the file's syntax is told before one in an event.
    std::optional<Error> fault;
    const EventEntry onEvent = [&](nlohmann::json event, int line) {
      watch_.check();
      try {
        if (!fault) addEvent(std::move(event), line);
      } catch (const Error& error) {
        fault = error;
      }
    };
    Input input(text);
    input.adopt(trimmed(text.content).starts_with('{') ? std::vector{parseJsonAroundEvents(text, onEvent)}
                                                       : parseYaml(text, {}, {}, onEvent));
    if (fault) throw Error(*fault);
    const JsonValue root = input.yaml();
    root.dismiss({"version", "views", "pivot", "render", "context", "path"}, "they tell Posthoc how to draw");
    idsRepeat_ = true;
    const JsonValue events = inFile(name_, [&] { return root["events"]; });
    // Only a list that is an alias in YAML still has its entries.
    for (int index = 0, count = inFile(name_, [&] { return events.size(); }); index < count; ++index)
      addEvent(events[index].whole(), events.line());
    if (const std::string left = input.leftovers(); !left.empty())
      trace_.warnings.push_back("The file also has " + left + ", which antstick does not use.");
  }

  Trace finish() && {
    if (trace_.frameCount() == 0) throw Error(name_, "this trace has no frames");
    linkFrames();
    requireNoCycle();
    return std::move(trace_);
  }

 private:
  static bool isCutOff(std::string_view line) {
    try {
      Cursor(line).jsonValue();
      return false;
    } catch (const Error&) {
      return line.starts_with('{');
    }
  }

  [[noreturn]] void fail(FrameId frame, int line, const std::string& cause) const {
    throw line > 0 ? Error(name_, line, cause)
                   : Error(name_, "event " + std::to_string(frame + 1) + ": " + cause);
  }
  [[noreturn]] void fail(FrameId frame, const std::string& cause) const {
    fail(frame, trace_.lineOf(frame), cause);
  }

  void add(std::string_view text, int line) {
    watch_.check();
    try {
      if (trace_.frameCount() == limits::kFrames)
        throw Error("the trace passes the limit of " + counted(limits::kFrames, "frame"));
      frame_.read(text, map_);
    } catch (const Error& error) {
      fail(trace_.frameCount(), line, error.what());
    }
    keep(frame_, line);
  }

  void addEvent(nlohmann::json event, int line) {
    line = JsonValue(event, {}, line).line();
    if (event.is_object()) event.erase(JsonValue::kLineKey);
    if (event.is_object() && event["id"].is_null()) event["id"] = "#" + std::to_string(trace_.frameCount());
    add(spelledOut(event), line);
  }

  void keepLine(const LineBatch& batch, int index, int number) {
    if (batch.isParsed[index] == 0 || trace_.frameCount() == limits::kFrames) {
      readLine(batch.lines[index], number, batch.endsWhole || index + 1 < batch.count);
      return;
    }
    keep(batch.frames[index], number);
    requireId(number);
  }

  void keep(const FrameLine& frame, int line) {
    frame.addTo(trace_, line);
    parents_.beginRow();
    parents_.append(frame.parentId());
  }

  void requireId(int line) const {
    if (trace_.idOf(trace_.frameCount() - 1).empty()) throw Error(name_, line, "this frame has no 'id'");
  }

  std::string_view parentIdOf(FrameId frame) const {
    return {parents_[frame].data(), parents_[frame].size()};
  }

  void linkFrames() {
    FramesById frames(trace_);
    // A parent may be written after its child.
    std::vector<FrameId> early;
    for (FrameId frame = 0; frame < trace_.frameCount(); ++frame) {
      watch_.check();
      const std::string_view parent = Trace::nameIn(parentIdOf(frame));
      if (!parentIdOf(frame).empty() && !(idsRepeat_ && parent == trace_.nameOf(frame))) {
        trace_.setParent(frame, frames[parent]);
        if (trace_.parentOf(frame) == kNoFrame) early.push_back(frame);
      }
      const FrameId earlier = std::exchange(frames[trace_.nameOf(frame)], frame);
      // A root that comes again is no second root.
      if (idsRepeat_ && (parentIdOf(frame).empty() || parent == trace_.nameOf(frame)))
        trace_.setParent(frame, earlier);
      if (earlier != kNoFrame && !idsRepeat_)
        fail(frame, "the id " + excerpt(trace_.nameOf(frame)) + " is on line " +
                        std::to_string(trace_.lineOf(earlier)) + " already");
    }
    for (const FrameId frame : early) {
      const std::string_view parent = Trace::nameIn(parentIdOf(frame));
      if (frames[parent] == kNoFrame)
        fail(frame, "no frame has the id " + excerpt(parent) +
                        ", which this one names as its parent. A root has no 'pId'");
      trace_.setParent(frame, frames[parent]);
    }
  }

  void requireNoCycle() const {
    // Each climb leaves its own number, so meeting that again is a cycle.
    std::vector<FrameId> climbs(trace_.frameCount(), kNoFrame);
    for (FrameId first = 0; first < trace_.frameCount(); ++first) {
      FrameId frame = first;
      for (; frame != kNoFrame && climbs[frame] == kNoFrame; frame = trace_.parentOf(frame))
        climbs[frame] = first;
      if (frame != kNoFrame && climbs[frame] == first)
        fail(frame,
             "the frame " + excerpt(trace_.nameOf(frame)) + " is its own ancestor: the parents form a cycle");
    }
  }

  std::string name_;
  const Map& map_;
  const Watch& watch_;
  Trace trace_;
  FrameLine frame_;
  Ragged<char> parents_;
  bool idsRepeat_ = false;
};

bool hasFrameLines(const Head& head) {
  // The first line's keys may lie past what the head keeps of it.
  Lines lines(head.whole());
  auto line = lines.next();
  while (line && line->starts_with('#')) line = lines.next();
  const auto has = [&](std::string_view key) { return line->find(key) != std::string_view::npos; };
  return head.isJson() && line && has("\"id\"") &&
         (!has("\"events\"") || head.line(1).text.starts_with("{\""));
}

Head::Clue recognisePosthoc(const Head& head) {
  return Head::weakly(head.isJson() ? head.mentions("\"events\"") && head.mentions("\"id\"")
                                    : head.hasTopKey("events"));
}

}  // namespace

Trace parseTrace(const Text& text, const Map& map, const Watch& watch) {
  const Format* format = detectFormat(text);
  // Faulty frames can pass for printed paths.
  if (format != &kPythonFormat) requireKind(text, FileKind::Trace);
  TraceReader reader(text.name, map, watch);
  format == &kPosthocFormat ? reader.readEvents(text) : reader.readLines(text);
  return std::move(reader).finish();
}

bool isJsonLinesTrace(const std::filesystem::path& path) {
  constexpr int kBytes = 1 << 16;
  if (!isFile(path)) return false;
  const Text head{toUtf8(path), readHead(path, kBytes)};
  return head.content.starts_with('{') && head.content.find('\n') != std::string::npos &&
         detectFormat(head) == &kTraceFormat;
}

Trace readTrace(const std::filesystem::path& path, const Map& map, const Watch& watch) {
  std::ifstream in;
  if (std::error_code unknown;
      isJsonLinesTrace(path) &&
      std::cmp_less_equal(std::filesystem::file_size(path, unknown), limits::kFileBytes))
    in.open(path, std::ios::binary);
  if (!in.is_open()) return parseTrace(readText(path), map, watch);
  TraceReader reader(toUtf8(path), map, watch);
  // A solver may still be writing, and faster than this reads.
  const Total bytes = in.seekg(0, std::ios::end).tellg();
  reader.readStream(in.seekg(0), bytes);
  if (in.bad()) throw Error(toUtf8(path), "cannot be read");
  return std::move(reader).finish();
}

const Format kTraceFormat{.name = "trace",
                          .title = "trace of a search",
                          .patterns = "*.jsonl",
                          .kind = FileKind::Trace,
                          .recognise = [](const Head& head) { return Head::atOnce(hasFrameLines(head)); }};

const Format kPosthocFormat{.name = "posthoc",
                            .title = "trace for Posthoc",
                            .patterns = "*.json *.yaml",
                            .kind = FileKind::Trace,
                            .recognise = recognisePosthoc};

}  // namespace antstick
