#include "solver/formats/text/yaml.hpp"

#include <map>
#include <sstream>

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

class TreeBuilder : public YAML::EventHandler {
 public:
  TreeBuilder(const ScheduleEntry& onEntry, const EventEntry& onEvent)
      : onEntry_(onEntry), onEvent_(onEvent) {}

  std::vector<nlohmann::json> documents;
  int line = 1;

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override { anchors_.clear(); }
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add(mark, Value(), anchor); }
  void OnScalar(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                const std::string& text) override {
    // A key, a name or a plan with a point in it stays text.
    const bool isValue = !stack_.empty() && (stack_.back().key || stack_.back().value.json.is_array());
    const auto number =
        isValue && text.find(',') == std::string::npos ? parseWhole(text) : parseInteger(text);
    add(mark, {number ? nlohmann::json(*number) : nlohmann::json(text), 1 + countOf(text) / 32}, anchor);
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    line = mark.line + 1;
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) throw Error("an alias refers to the value that holds it");
    // Events leave the tree, but their reader keeps all that an alias stands for.
    if (isInEvents()) spend(found->second.weight, 0);
    add(mark, found->second, YAML::NullAnchor);
  }
  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(mark, nlohmann::json::array(), anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(mark, {{JsonValue::kLineKey, mark.line + 1}}, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Value {
    nlohmann::json json;
    /// The values in it, and its levels of nesting.
    int weight = 1;
    int depth = 0;
  };
  struct Frame {
    Value value;
    YAML::Mark mark;
    YAML::anchor_t anchor;
    std::optional<std::string> key;
  };

  bool isInEvents() const {
    return onEvent_ && documents.empty() && stack_.size() >= 2 && stack_[0].key == "events" &&
           stack_[1].value.json.is_array();
  }

  void spend(int weight, int depth) {
    stored_ += weight;
    if (stored_ > limits::kYamlValues)
      throw Error("the YAML passes the limit of " + counted(limits::kYamlValues, "value") +
                  ", aliases included");
    if (countOf(stack_) + depth > limits::kNesting)
      throw Error("the YAML passes the limit of " + counted(limits::kNesting, "level") + " of nesting");
  }

  void open(const YAML::Mark& mark, nlohmann::json empty, YAML::anchor_t anchor) {
    line = mark.line + 1;
    spend(0, 1);
    stack_.push_back({{std::move(empty), 1, 1}, mark, anchor});
  }

  void close() {
    Frame frame = std::move(stack_.back());
    stack_.pop_back();
    stored_ -= frame.value.weight - 1;
    add(frame.mark, std::move(frame.value), frame.anchor);
  }

  void add(const YAML::Mark& mark, Value value, YAML::anchor_t anchor) {
    line = mark.line + 1;
    if (anchor != YAML::NullAnchor) {
      spend(value.weight, 0);
      anchors_[anchor] = value;
    }
    if (onEntry_ && documents.empty() && stack_.size() == 3 && stack_[0].key == "schedule" && stack_[1].key &&
        stack_[2].value.json.is_array()) {
      if (value.json.is_object()) value.json.erase(JsonValue::kLineKey);
      onEntry_(*stack_[1].key, JsonValue(value.json, "the entry"), line);
      return;
    }
    if (stack_.size() == 2 && isInEvents()) {
      spend(0, value.depth);
      onEvent_(std::move(value.json), line);
      return;
    }
    spend(value.weight, value.depth);
    if (stack_.empty()) {
      if (!value.json.is_null()) documents.push_back(std::move(value.json));
      return;
    }
    Frame& parent = stack_.back();
    parent.value.weight += value.weight;
    parent.value.depth = std::max(parent.value.depth, value.depth + 1);
    if (parent.value.json.is_array()) {
      parent.value.json.push_back(std::move(value.json));
    } else if (parent.key) {
      // A schedule may come back to an agent, and loses nothing by that.
      if (parent.value.json.contains(*parent.key) &&
          (!onEntry_ || stack_.size() != 2 || stack_[0].key != "schedule"))
        throw Error("the key " + excerpt(*parent.key) + " is there twice");
      if (stack_.size() == 1) parent.value.json[JsonValue::kOrderKey].push_back(*parent.key);
      parent.value.json[*std::exchange(parent.key, std::nullopt)] = std::move(value.json);
    } else {
      parent.key = value.json.is_string()   ? value.json.get<std::string>()
                   : value.json.is_number() ? value.json.dump()
                                            : "";
      if (JsonValue::isOwnKey(*parent.key)) parent.key = " ";
    }
  }

  const ScheduleEntry& onEntry_;
  const EventEntry& onEvent_;
  std::vector<Frame> stack_;
  std::map<YAML::anchor_t, Value> anchors_;
  Total stored_ = 0;
};

}  // namespace

std::vector<nlohmann::json> parseYaml(const Text& text, const ScheduleEntry& onEntry, LineGap gap,
                                      const EventEntry& onEvent) {
  const auto inFile = [gap](int line) { return line > gap.after ? line + gap.lines : line; };
  std::string content = text.content;
  // yaml-cpp does not take a lone carriage return for a line end.
  if (content.find('\n') == std::string::npos) std::ranges::replace(content, '\r', '\n');
  std::istringstream in(std::move(content));
  const ScheduleEntry passOn = [&](const std::string& key, const JsonValue& entry, int line) {
    onEntry(key, entry, inFile(line));
  };
  TreeBuilder builder(onEntry ? passOn : onEntry, onEvent);
  try {
    // After some faults yaml-cpp gives empty documents for ever.
    constexpr int kMostDocuments = 100'000;
    YAML::Parser parser(in);
    for (int count = 1; parser.HandleNextDocument(builder); ++count) {
      if (count > kMostDocuments)
        throw Error("this is not valid YAML, or has more than " + counted(kMostDocuments, "document"));
    }
  } catch (const YAML::Exception& error) {
    throw Error(text.name, inFile(error.mark.line + 1), "this is not valid YAML: " + printable(error.msg));
  } catch (const Error& error) {
    throw Error(text.name, inFile(builder.line), error.what());
  }
  return std::move(builder.documents);
}

}  // namespace antstick
