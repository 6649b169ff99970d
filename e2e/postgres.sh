#!/usr/bin/env bash
# Runs a throwaway PostgreSQL on loopback, from Debian's package.
#
#   postgres.sh create FOLDER [NAME=VALUE…]   make a cluster with those settings in an empty folder, start it, print its URL
#   postgres.sh start FOLDER                  start it again
#   postgres.sh stop FOLDER                   stop it at once, as a crash would
set -euo pipefail
action=$1 folder=$2
bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)
cd "$folder"
folder=$PWD

# PostgreSQL refuses to run as root.
pg() { if [ "$(id -u)" = 0 ]; then runuser -u postgres -- "$bin/$1" "${@:2}"; else "$bin/$1" "${@:2}"; fi >/dev/null; }
start() { pg pg_ctl --pgdata "$folder/data" --log "$folder/log" --wait start; }

case $action in
  create)
    [ "$(id -u)" != 0 ] || chown postgres "$folder"
    pg initdb --pgdata "$folder/data" --username postgres --auth trust --encoding UTF8 --locale C.UTF-8 --no-sync
    # A free port below the range that outgoing connections use.
    while port=$((20000 + RANDOM % 10000)); (: <"/dev/tcp/127.0.0.1/$port") 2>/dev/null; do :; done
    printf "port = %d\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nmax_connections = 300\n" "$port" >>data/postgresql.conf
    printf '%s\n' "${@:3}" >>data/postgresql.conf
    start
    echo "postgres://postgres@127.0.0.1:$port/postgres?sslmode=disable"
    ;;
  start) start ;;
  stop) pg pg_ctl --pgdata "$folder/data" --mode immediate --wait stop ;;
  *) echo "usage: $0 create|start|stop FOLDER" >&2; exit 2 ;;
esac
