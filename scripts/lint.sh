# shellcheck shell=bash
# Formats and lints the shell and Python files. Maven's `check` profile does the same for Java.

lint_scripts() (
  missing=()
  for tool in shellcheck shfmt black flake8 mypy; do
    "$tool" --version >/dev/null 2>&1 || missing+=("$tool")
  done
  [ ${#missing[@]} -eq 0 ] || apt_install "${missing[@]}"

  cd "${root:?}" || exit
  shell_files=(ngqi .ci/run binder/postBuild)
  python_files=()
  while IFS= read -r file; do
    case $file in
    *.sh) shell_files+=("$file") ;;
    *.py) python_files+=("$file") ;;
    esac
  done < <(find . \( -name '.?*' -o -name target \) -prune -o -type f -print)

  say "Checking the shell and Python files"
  shellcheck --external-sources "${shell_files[@]}"
  shfmt --indent 2 --diff "${shell_files[@]}"
  black --quiet --diff --check --line-length 100 "${python_files[@]}"
  flake8 --max-line-length 100 --extend-ignore E203 "${python_files[@]}"
  mypy --disallow-untyped-defs --ignore-missing-imports --no-site-packages \
    --cache-dir "${local_dir:?}/mypy" "${python_files[@]}"
)
