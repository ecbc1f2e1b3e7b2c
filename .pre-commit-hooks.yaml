- id: certcheck
  name: certcheck
  description: Check the staged certificates, and demand the claims that are pinned.
  language: python
  # These follow `pip install .`, and so leave out the generator's libraries.
  additional_dependencies: [--no-deps, pyyaml>=6.0]
  # A copy of the index is checked: a witness that was never added must not count.
  entry: |
    sh -ec '
      staged=$(mktemp -d)
      trap "rm -rf \"\$staged\"" EXIT
      git checkout-index --all --prefix="$staged/"
      cd "$staged"
      certcheck "$@"
    ' certcheck
  # Only an expectation notices that a whole statement has gone.
  args: [proofs, --expect, expected.json]
  # A certificate rests on its neighbours, and pre-commit does not report deleted files.
  always_run: true
  pass_filenames: false
  stages: [pre-commit, pre-merge-commit, manual]
  minimum_pre_commit_version: "3.2.0"
