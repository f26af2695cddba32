#include "ui/runs/advising.hpp"

#include "solver/model/words.hpp"
#include "ui/strings.hpp"

namespace antstick::ui {

Advising::Advising(Shelf& shelf, Producer& producer, NoticeBoard& notices)
    : shelf_(shelf), producer_(producer) {
  connect(&worker_, &Worker::busyChanged, this, &Advising::changed);
  connect(&worker_, &Worker::failed, this, [this, &notices](const std::exception_ptr& error) {
    if (!enough_.stop_requested()) notices.post({.text = "There is no advice: " + bannerTextOf(error)});
  });
}

const Entry* Advising::subject() const {
  for (const Entry* side : {shelf_.a(), shelf_.b()}) {
    if (side != nullptr && side->id == id_ && side->digest->fingerprint == fingerprint_) return side;
  }
  return nullptr;
}

bool Advising::isPossible() const {
  const Entry* shown = shelf_.a();
  return shown != nullptr && shown->history->lastStep() > 0 && whyNoAdvice(shown->history->run()).empty();
}

Section Advising::section() const {
  const Entry* advised = subject();
  const auto link = [](const char* text) { return Phrase(text, Subject{Subject::Kind::Advise}); };
  Section section{"What to change"};
  if (advised != nullptr && worker_.isBusy())
    return {section.title, {"Trying changes on all cores… " + link("Stop")}};
  if (advised != nullptr && counsel_) section = counsel_->section();
  if (advised != nullptr && counsel_ && advised != shelf_.a()) section.title = "What would help B?";
  if (isPossible() && (advised != shelf_.a() || !counsel_))
    section.lines.push_back(section.lines.empty()
                                ? link("What would help?") + " antstick tries changes, and measures each."
                                : link("What would help A") + " further?");
  return section;
}

const Proposal* Advising::pointed() const {
  return pointed_ && counsel_ && subject() != nullptr ? &counsel_->advice.at(*pointed_).proposal : nullptr;
}

void Advising::toggle() {
  if (worker_.isBusy() && subject() != nullptr) {
    stop();
    return;
  }
  if (!isPossible()) return;
  std::tie(id_, fingerprint_) = std::tie(shelf_.a()->id, shelf_.a()->digest->fingerprint);
  counsel_.reset();
  pointed_.reset();
  enough_ = {};
  worker_.start("Trying changes", [this, run = shelf_.a()->history->sharedRun(),
                                   enough = enough_](const JobContext& job) mutable {
    const std::stop_callback link(job.stop, [&] { enough.request_stop(); });
    const auto report = [&](int tried, double fraction) {
      job.report(qt("Tried " + counted(tried, "change")), fraction);
    };
    return [this, counsel = advise(*run, {.stop = enough.get_token(), .progress = report})] {
      counsel_ = counsel;
    };
  });
  emit changed();
}

void Advising::pointAt(std::optional<int> index) {
  if (!counsel_ || index >= countOf(counsel_->advice)) index.reset();
  if (std::exchange(pointed_, index) != index) emit pointerChanged();
}

void Advising::follow(int index) {
  if (subject() == nullptr || !counsel_ || index >= countOf(counsel_->advice)) return;
  pointAt({});
  const Advice& advice = counsel_->advice[index];
  const bool isFork = advice.proposal.block.has_value();
  Request request{counsel_->sourceOf(advice), isFork ? Request::Purpose::Fork : Request::Purpose::Trial};
  request.offered = subject()->request.offered;
  const bool needsWords = !isFork && advice.proposal.method == nullptr;
  producer_.branch(
      id_, [request](const History&) { return request; }, {},
      needsWords ? qt(lowercase(advice.proposal.text)).remove(" the") : QString());
}

}  // namespace antstick::ui
