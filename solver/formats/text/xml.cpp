#include "solver/formats/text/xml.hpp"

#include <algorithm>

#include "solver/formats/text/csv.hpp"
#include "solver/model/limits.hpp"
#include "solver/model/words.hpp"

namespace antstick {
namespace {

class DepthGauge : public pugi::xml_tree_walker {
 public:
  pugi::xml_node tooDeep;

  bool for_each(pugi::xml_node& node) override {
    if (depth() >= limits::kNesting && node.type() == pugi::node_element) tooDeep = node;
    return tooDeep.empty();
  }
};

}  // namespace

XmlDocument::XmlDocument(const Text& text)
    : name_(text.name), buffer_(text.content + '\n'), taken_(buffer_.size() + 1), whole_(taken_) {
  const char end = text.content.find('\n') == std::string::npos ? '\r' : '\n';
  for (std::size_t at = buffer_.find(end); at != std::string::npos; at = buffer_.find(end, at + 1))
    lineEnds_.push_back(at);
  const pugi::xml_parse_result result = tree_.load_buffer_inplace(
      buffer_.data(), buffer_.size(), pugi::parse_default | pugi::parse_fragment | pugi::parse_doctype,
      pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result) {
    const bool isCutOff = trimmed(std::string_view(text.content)
                                      .substr(std::min<std::size_t>(result.offset + 1, text.content.size())))
                              .empty();
    throw Error(name_, lineAt(result.offset),
                isCutOff ? "the file is cut off: it ends in the middle of its XML"
                         : "this is not valid XML: " + lowercase(result.description()));
  }
  for (const pugi::xml_node node : tree_.children()) {
    if (node.type() == pugi::node_doctype &&
        std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos)
      throw Error(name_, lineAt(offsetOf(node.value())),
                  "the file declares entities, which antstick does not expand");
  }
  DepthGauge gauge;
  if (!tree_.traverse(gauge))
    throw Error(name_, lineAt(offsetOf(gauge.tooDeep.name())),
                "the XML passes the limit of " + counted(limits::kNesting, "level") + " of nesting");
  if (tree_.document_element().empty()) throw Error(name_, 1, "this XML has no element");
}

XmlElement XmlDocument::root() {
  taken_[offsetOf(tree_.document_element().name())] = true;
  return {*this, tree_.document_element()};
}

std::size_t XmlDocument::offsetOf(const char* piece) const {
  return *piece == 0 ? buffer_.size() : piece - buffer_.data();
}

int XmlDocument::lineAt(std::size_t offset) const {
  return 1 + static_cast<int>(std::ranges::lower_bound(lineEnds_, std::min(offset, buffer_.size() - 2)) -
                              lineEnds_.begin());
}

void XmlDocument::forEachLeftover(const std::function<void(const std::string&)>& visit) const {
  visitLeftovers(tree_, visit);
}

void XmlDocument::visitLeftovers(pugi::xml_node parent,
                                 const std::function<void(const std::string&)>& visit) const {
  for (const pugi::xml_attribute attribute : parent.attributes()) {
    const std::string_view name = attribute.name();
    if (!taken_[offsetOf(attribute.name())] && !name.starts_with("xmlns") && !name.starts_with("xsi:"))
      visit(excerpt(name));
  }
  for (const pugi::xml_node node : parent.children()) {
    if (node.type() == pugi::node_element) {
      if (!taken_[offsetOf(node.name())]) visit(excerpt(node.name()));
      if (taken_[offsetOf(node.name())] && !whole_[offsetOf(node.name())]) visitLeftovers(node, visit);
    } else if (node.type() != pugi::node_doctype && !taken_[offsetOf(node.value())]) {
      visit("the text " + excerpt(trimmed(printable(node.value()))));
    }
  }
}

int XmlElement::line() const { return document_->lineAt(document_->offsetOf(node_.name())); }

void XmlElement::fail(const std::string& cause) const { throw Error(document_->name_, line(), cause); }

std::optional<std::string_view> XmlElement::find(const char* attribute) const {
  const pugi::xml_attribute found = node_.attribute(attribute);
  if (found.empty()) return std::nullopt;
  document_->taken_[document_->offsetOf(found.name())] = true;
  return found.value();
}

std::string_view XmlElement::operator[](const char* attribute) const {
  if (const auto value = find(attribute)) return *value;
  fail("this " + excerpt(name()) + " lacks " + excerpt(attribute));
}

double XmlElement::numberIn(std::string_view text, std::string_view what) const {
  const std::optional<double> value = parseDecimal(text);
  if (!value) fail(excerpt(what) + " must be a number, but is " + excerpt(text));
  return *value;
}

int XmlElement::whole(const char* attribute, int least, int most) const {
  const std::optional<int> value = parseWhole(trimmed((*this)[attribute]));
  if (!value || *value < least || *value > most)
    fail(excerpt(attribute) + " must be a whole number from " + grouped(least) + " to " + grouped(most) +
         ", but is " + excerpt((*this)[attribute]));
  return *value;
}

std::vector<XmlElement> XmlElement::children(const char* name) const {
  std::vector<XmlElement> found;
  for (const pugi::xml_node node : node_.children(name)) {
    document_->taken_[document_->offsetOf(node.name())] = true;
    found.emplace_back(*document_, node);
  }
  return found;
}

std::optional<XmlElement> XmlElement::child(const char* name) const {
  const pugi::xml_node node = node_.child(name);
  if (node.empty()) return std::nullopt;
  document_->taken_[document_->offsetOf(node.name())] = true;
  return XmlElement(*document_, node);
}

std::string_view XmlElement::text() const {
  std::string_view text = node_.child_value();
  document_->taken_[document_->offsetOf(node_.child_value())] = true;
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t\r\n")));
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

void XmlElement::takeWhole() const { document_->whole_[document_->offsetOf(node_.name())] = true; }

void XmlElement::dismiss(std::initializer_list<const char*> names, std::string_view /*reason*/) const {
  for (const char* each : names) {
    find(each);
    for (const XmlElement& element : children(each)) element.takeWhole();
  }
}

}  // namespace antstick
