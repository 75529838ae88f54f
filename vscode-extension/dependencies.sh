# Installs Node.js and the extension's packages where they are missing. Source it from this folder.
source ../scripts/packages.sh

command -v npm >/dev/null || require_packages nodejs npm
if [ "$(node -p 'parseInt(process.versions.node)')" -lt 20 ]; then
  echo "dio: building the VS Code extension needs Node.js 20 or newer; this is $(node --version)" >&2
  exit 4
fi

if ! cmp -s package-lock.json node_modules/.installed-lock; then
  npm ci --ignore-scripts --no-audit --no-fund --loglevel=error >&2
  cp package-lock.json node_modules/.installed-lock
fi
PATH=$PWD/node_modules/.bin:$PATH
