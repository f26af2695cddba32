#include "tests/support/planted.hpp"

#include "solver/experiment/outside/command_line.hpp"

namespace antstick::test {

UserSolver plantedSolver(const Scratch& scratch, Bug bug) {
  std::string code = contentOf(sourceFile("docs/example/solver.py"));
  const auto replace = [&](const std::string& old, const std::string& fresh) {
    code.replace(code.find(old), old.size(), fresh);
  };
  if (bug != Bug::ForgetsEdges)
    replace("!= there for", "!= there and (place(path, step - 1), place(path, step)) != (there, here) for");
  if (bug == Bug::ForgetsParked)
    replace("place(path, step) != there", "(step >= len(path) or path[step] != there)");
  if (bug == Bug::CrashesOnAWait)
    replace("paths.append(path)", "paths.append(path); assert len(set(path)) == len(path), 'it came back'");
  // Every third run, so that the test does not depend on luck.
  if (bug == Bug::CrashesByChance)
    replace("    free = read_free_cells",
            "    with open(__file__ + '.runs', 'ab', 0) as runs: runs.write(b'.'); assert runs.tell() % 3\n  "
            "  free = read_free_cells");
  return {"python3 -S " +
          quotedWord(scratch.write("planted " + std::to_string(static_cast<int>(bug)) + ".py", code)) +
          " {map} {scen} {agents} {plan}"};
}

UserSolver scriptSolver(const Scratch& scratch, const std::string& script) {
  return {"sh " + quotedWord(scratch.write("solver.sh", script)) + " {map} {scen} {plan}"};
}

}  // namespace antstick::test
