#include "solver/formats/text/input.hpp"

#include "solver/formats/instances/find_files.hpp"
#include "solver/formats/text/xml.hpp"
#include "solver/formats/text/yaml.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

/// Keeps the first few things that are left over, and counts the others.
class Leftovers {
 public:
  void add(const std::string& what, const std::string& detail = {}) {
    constexpr int kMostNamed = 8;
    if (seen_.contains(what)) return;
    constexpr std::size_t kMostKept = 1000;
    if (seen_.size() < kMostKept) seen_.insert(what);
    if (countOf(named_) == kMostNamed) {
      ++others_;
      return;
    }
    named_.push_back(what + detail);
  }

  /// `name` is the key that the value stands under, however deep in its lists.
  void addFrom(const nlohmann::json& value, const std::string& name, const TakenValues& taken) {
    if (!value.is_structured() || value.empty() || taken.whole.contains(&value)) return;
    if (value.is_array()) {
      if (!taken.toTheEnd.contains(&value))
        add("more entries in " + (name.empty() ? "its list" : excerpt(name)));
      for (const nlohmann::json& entry : value) addFrom(entry, name, taken);
      return;
    }
    for (const auto& item : value.items()) {
      if (JsonValue::isOwnKey(item.key())) continue;
      if (taken.keys.contains(&item.value())) {
        addFrom(item.value(), item.key(), taken);
      } else {
        const nlohmann::json& held = item.value();
        add(excerpt(item.key()),
            held.is_structured()
                ? ""
                : " as " + excerpt(held.is_string() ? held.get<std::string>() : held.dump()));
      }
    }
  }

  std::string words() const {
    return listedSome(countOf(named_) + others_, countOf(named_), [&](int index) { return named_[index]; });
  }

 private:
  std::vector<std::string> named_;
  std::set<std::string> seen_;
  Total others_ = 0;
};

}  // namespace

const Text& Input::plain() {
  if (!plain_) {
    auto content = withPlainPunctuation(text_.content);
    plain_ = content ? std::make_unique<const Text>(Text{name(), std::move(*content)}) : nullptr;
  }
  return *plain_ ? **plain_ : text_;
}

void Input::takeLines(int first, int last) {
  lines_.resize(std::max(countOf(lines_), last + 1));
  std::fill(lines_.begin() + first, lines_.begin() + last + 1, true);
}

void Input::adopt(std::vector<nlohmann::json> documents) {
  documents_ = std::move(documents);
  if (documents_.empty()) documents_.emplace_back();
  restFrom_ = 0;
}

JsonValue Input::json() {
  if (documents_.empty()) {
    std::vector<nlohmann::json> one;
    one.push_back(parseJson(text_));
    adopt(std::move(one));
  }
  return yaml();
}

XmlElement Input::xml() {
  if (!xml_) xml_ = std::make_shared<XmlDocument>(text_);
  restFrom_ = 0;
  return xml_->root();
}

JsonValue Input::yaml() {
  if (documents_.empty()) adopt(parseYaml(text_));
  documentsTaken_ = std::max<std::size_t>(documentsTaken_, 1);
  return JsonValue(documents_.front(), {}, 0, &values_);
}

std::vector<JsonValue> Input::yamlDocuments() {
  yaml();
  documentsTaken_ = documents_.size();
  std::vector<JsonValue> all;
  all.reserve(documents_.size());
  for (const nlohmann::json& document : documents_) all.emplace_back(document, "", 0, &values_);
  return all;
}

std::vector<bool>& Input::openTable(int line, std::vector<std::string> columns) {
  restFrom_ = line;
  columns_ = std::move(columns);
  columnsTaken_.assign(columns_.size(), false);
  return columnsTaken_;
}

void Input::leave(std::string what) {
  constexpr std::size_t kMostKept = 1000;
  if (left_.size() < kMostKept) left_.insert(std::move(what));
}

std::string Input::leftovers() const {
  Leftovers all;
  if (hasDocumentsLeft())
    all.add(counted(countOf(documents_) - static_cast<int>(documentsTaken_), "further document"));
  for (std::size_t index = 0; index < documentsTaken_; ++index) all.addFrom(documents_[index], {}, values_);
  for (std::size_t index = 0; index < columns_.size(); ++index) {
    if (!columnsTaken_[index] && !columns_[index].empty()) all.add(excerpt(columns_[index]));
  }
  for (const std::string& what : left_) all.add(what);
  if (xml_) xml_->forEachLeftover([&](const std::string& what) { all.add(what); });
  // Lines that follow each other are named together, by the first.
  int first = 0;
  int last = 0;
  std::string_view words;
  const auto addLines = [&] {
    if (first == 0) return;
    all.add((first == last ? "line " : "lines " + std::to_string(first) + " to ") + std::to_string(last) +
            " (" + excerpt(words) + (first == last ? ")" : " and so on)"));
  };
  Lines lines(plain_ && *plain_ ? **plain_ : text_);
  for (auto line = restFrom_ > 1 ? lines.next() : std::nullopt; line && lines.number() < restFrom_;
       line = lines.next()) {
    if ((lines.number() < countOf(lines_) && lines_[lines.number()]) || isCommentOrEmptyRow(*line)) continue;
    // A line that sets a key is worth naming on its own.
    if (first == 0 || lines.number() > last + 1 || line->find('=') != std::string_view::npos) {
      addLines();
      first = lines.number();
      words = *line;
    }
    last = lines.number();
  }
  addLines();
  return all.words();
}

void Input::addDoubtTo(std::vector<std::string>& doubts) const {
  if (const std::string words = leftovers(); !words.empty())
    doubts.push_back(baseName(name()) + " also has " + words + ", which antstick does not use");
}

}  // namespace antstick
