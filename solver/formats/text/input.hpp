#pragma once

#include <map>
#include <memory>

#include "solver/formats/text/json.hpp"

namespace antstick {

class XmlDocument;
class XmlElement;

/// A file that is being read, with a ledger of what its reader has taken. Every line, key, entry, column and
/// document counts as left over until then, so a reader cannot drop one in silence. Only comments and empty
/// rows never count.
class Input {
 public:
  /// The text must outlive it.
  explicit Input(const Text& text) : text_(text) {}
  explicit Input(Text&&) = delete;
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  const Text& text() const { return text_; }
  /// For formats of lines: with plain punctuation.
  const Text& plain();
  const std::string& name() const { return text_.name; }

  /// `Lines::take` enters a line in the ledger.
  Lines lines() { return Lines(plain(), &lines_); }
  /// For what spans lines, both included.
  void takeLines(int first, int last);

  // These account for all lines. From then on a key is taken by finding it. Each parses only once, and throws
  // `Error`.
  JsonValue json();
  XmlElement xml();
  /// The first document.
  JsonValue yaml();
  std::vector<JsonValue> yamlDocuments();
  /// For a reader that has parsed the documents in a way of its own.
  void adopt(std::vector<nlohmann::json> documents);

  /// For the header of a table, whose rows follow to the end. Returns for each column whether it is taken.
  std::vector<bool>& openTable(int line, std::vector<std::string> columns);

  /// Names something that the ledger cannot see.
  void leave(std::string what);

  bool hasDocumentsLeft() const { return documents_.size() > documentsTaken_; }
  /// Such as "'speed' and line 7, 'total: 3'". Empty if nothing is left over.
  std::string leftovers() const;
  /// Adds "FILE also has ..., which antstick does not use", if it has.
  void addDoubtTo(std::vector<std::string>& doubts) const;

 private:
  const Text& text_;
  /// Set once it has been asked for, and null where the text is plain as it is.
  std::optional<std::unique_ptr<const Text>> plain_;
  std::vector<bool> lines_;
  /// From here on, all lines are accounted for.
  int restFrom_ = std::numeric_limits<int>::max();
  std::vector<nlohmann::json> documents_;
  std::size_t documentsTaken_ = 0;
  TakenValues values_;
  std::vector<std::string> columns_;
  std::vector<bool> columnsTaken_;
  std::set<std::string> left_;
  std::shared_ptr<XmlDocument> xml_;
};

/// Runs `read`, and puts the file's name before an `Error` that lacks it, as those of a `JsonValue` do.
template <class Read>
auto inFile(const std::string& name, Read read) {
  try {
    return read();
  } catch (const Error& error) {
    const std::string_view message = error.what();
    if (message.starts_with(name + ": ") || message.starts_with(name + ", ")) throw;
    throw Error(name, error.what());
  }
}

}  // namespace antstick
