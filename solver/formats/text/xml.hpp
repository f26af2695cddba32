#pragma once

#include <functional>
#include <vector>

#include <pugixml.hpp>

#include "solver/formats/text/text.hpp"

namespace antstick {

class XmlDocument;

/// An element of an XML file. To ask for an attribute, a child or the text is to take it. Whatever is missing
/// or no number throws an `Error` that names the file and the line.
class XmlElement {
 public:
  XmlElement(XmlDocument& document, pugi::xml_node node) : document_(&document), node_(node) {}

  std::string_view name() const { return node_.name(); }
  int line() const;

  std::optional<std::string_view> find(const char* attribute) const;
  std::string_view operator[](const char* attribute) const;
  double number(const char* attribute) const { return numberIn((*this)[attribute], attribute); }
  int whole(const char* attribute, int least, int most) const;
  /// `what` names the text in an error.
  double numberIn(std::string_view text, std::string_view what) const;

  std::vector<XmlElement> children(const char* name) const;
  /// The first.
  std::optional<XmlElement> child(const char* name) const;
  std::string_view text() const;

  /// Takes it with all that is in it.
  void takeWhole() const;
  /// Says that these attributes and children have no bearing on anything that antstick says.
  void dismiss(std::initializer_list<const char*> names, std::string_view reason) const;
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  XmlDocument* document_;
  pugi::xml_node node_;
};

/// Parsed within the limit on nesting. A file that declares entities is refused.
class XmlDocument {
 public:
  explicit XmlDocument(const Text& text);

  XmlElement root();
  /// Each attribute, element and text that was not taken, in a few words.
  void forEachLeftover(const std::function<void(const std::string&)>& visit) const;

 private:
  friend XmlElement;

  /// Names and texts lie in the buffer, so their offsets tell them apart.  All empty ones share one.
  std::size_t offsetOf(const char* piece) const;
  int lineAt(std::size_t offset) const;
  void visitLeftovers(pugi::xml_node parent, const std::function<void(const std::string&)>& visit) const;

  std::string name_;
  std::string buffer_;
  std::vector<std::size_t> lineEnds_;
  pugi::xml_document tree_;
  std::vector<bool> taken_;
  std::vector<bool> whole_;
};

}  // namespace antstick
