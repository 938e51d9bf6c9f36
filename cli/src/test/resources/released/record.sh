#!/bin/sh
# Records a release in the current folder, which holds inputs/, sources/ and runs.txt.
# Usage: ../record.sh RELEASED_JAR TEST_CLASSES, both as absolute paths.
set -eu
jar=$1
outpost() { java -jar "$jar" "$@" --quiet </dev/null; }

java -cp "$jar:$2" org.outpost.cli.released.Snapshot "$jar"

set -f
cat runs.txt improvable.txt 2>/dev/null | while read -r name command; do
  # shellcheck disable=SC2086 # The command is several words.
  outpost $command --out "$name"
done
set +f

for shard in 1/4 2/8 7/8; do
  outpost study inputs/study.yaml --shard $shard --out study-half
done
outpost study inputs/study.yaml --out study-whole
rm -r study-whole/cells
if [ -f inputs/league.yaml ]; then
  outpost study inputs/league.yaml --shard 1/2 --out league-half
  outpost study inputs/league.yaml --out league-whole
  rm -r league-whole/cells
fi

javac -proc:none -cp "$jar" -d classes sources/org/example/*.java
jar cf six.jar -C classes . -C sources META-INF
outpost design inputs/six.yaml --plugins six.jar --out classes/result --json |
  sed "s#$(pwd -P)/##" >six.json
java -cp "$jar:classes" org.example.Program inputs six.jar >program.csv
rm -r classes six.jar
find . \( -name report.html -o -name '.*lock' \) -delete
