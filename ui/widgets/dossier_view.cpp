#include "ui/widgets/dossier_view.hpp"

#include <QScrollBar>

#include "ui/strings.hpp"

namespace antstick::ui {

namespace {

/// Agents, places and steps are all numbers, so each has a look of its own.
QString styleOfLink(Subject::Kind kind, const Theme& theme) {
  using Kind = Subject::Kind;
  if (kind == Kind::Agent || kind == Kind::Arrival)
    return "color:" + theme.text.name() +
           "; background-color:" + mixed(theme.base, theme.accent, 0.24).name();
  if (kind == Kind::Cell || kind == Kind::HotCell)
    return "color:" + mixed(theme.goal, theme.text, 0.2).name();
  return "color:" +
         (kind == Kind::Time || kind == Kind::Leg ? theme.event[EventKind::Held] : theme.accent).name();
}

}  // namespace

DossierView::DossierView(Workspace& workspace) : appearance_(workspace.appearance) {
  setOpenLinks(false);
  setFocusPolicy(Qt::TabFocus);
  document()->setDocumentMargin(10);
  connect(this, &QTextBrowser::anchorClicked, this, [this, &workspace](const QUrl& url) {
    // A copy, because going there rebuilds the links.
    const Subject subject = links_.at(url.path().toInt());
    workspace.navigator.goTo(subject);
  });
  connect(this, &QTextBrowser::highlighted, this, [this, &workspace](const QUrl& url) {
    const int link = url.isEmpty() ? countOf(links_) : url.path().toInt();
    const bool isAdvice = link < countOf(links_) && links_[link].kind == Subject::Kind::Advice;
    workspace.advising.pointAt(isAdvice ? std::optional(links_[link].id) : std::nullopt);
  });
}

/// The panel's tip would cover the text that is being read.
bool DossierView::viewportEvent(QEvent* event) {
  return event->type() == QEvent::ToolTip || QTextBrowser::viewportEvent(event);
}

QString DossierView::htmlOf(const Phrase& phrase) {
  QString html;
  for (const Phrase::Piece& piece : phrase.pieces()) {
    const QString text = qt(piece.text).toHtmlEscaped();
    if (!piece.link) {
      html += text;
      continue;
    }
    QString unbroken = text;
    html += QString("<a href='%1' style='%2; text-decoration:none; font-weight:500'>")
                .arg(links_.size())
                .arg(styleOfLink(piece.link->kind, appearance_.theme())) +
            unbroken.replace(", ", ",&nbsp;") + "</a>";
    links_.push_back(*piece.link);
  }
  return html;
}

void DossierView::setDossier(const Dossier& dossier) {
  links_.clear();
  QString html;
  for (const Section& section : dossier) {
    const QString style = html.isEmpty() ? "margin:0 0 3px 0" : "margin:10px 0 1px 0";
    html += "<p style='font-weight:600; " + style + "'>" + qt(section.title).toHtmlEscaped() + "</p>";
    for (const Phrase& line : section.lines) html += "<p style='margin:2px 0'>" + htmlOf(line) + "</p>";
  }
  const int scrolled = verticalScrollBar()->value();
  setHtml(html);
  verticalScrollBar()->setValue(scrolled);
}

}  // namespace antstick::ui
