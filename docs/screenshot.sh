#!/bin/sh
# Makes docs/window.png on a virtual display. Needs xvfb-run. Arguments replace those of `view`.
set -eu
cd "$(dirname "$0")/.."
[ -n "${INSIDE_XVFB:-}" ] || exec env INSIDE_XVFB=1 xvfb-run -a -s '-screen 0 1440x890x24' docs/screenshot.sh "$@"
bin/infill --version >/dev/null
[ $# -gt 0 ] || set -- examples/window.yaml
bin/infill view "$@" &
window=$!
trap 'kill $window' EXIT
sleep 10
jshell -s - <<JAVA
var screen = new java.awt.Rectangle(0, 10, 1440, 860);
javax.imageio.ImageIO.write(new java.awt.Robot().createScreenCapture(screen), "png", new File("${OUT:-docs/window.png}"));
JAVA
