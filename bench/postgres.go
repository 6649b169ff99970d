package main

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"net"
	"net/url"
	"os"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
)

func newPostgresDatabase(ctx context.Context, delay time.Duration) (location string, drop func() error, err error) {
	server, err := url.Parse(os.Getenv("ROSTERD_BENCH_POSTGRES"))
	if err != nil || server.Host == "" {
		return "", nil, errors.New("-postgres needs the throwaway server that bench/run starts")
	}
	conn, err := pgx.Connect(ctx, server.String())
	if err != nil {
		return "", nil, err
	}
	server.Path = "bench_" + strings.ToLower(rand.Text())
	if _, err := conn.Exec(ctx, "CREATE DATABASE "+server.Path); err != nil {
		return "", nil, err
	}
	if delay > 0 {
		if server.Host, err = startDelayingProxy(server.Host, delay); err != nil {
			return "", nil, err
		}
	}
	// One that stayed would be vacuumed during the next stage.
	return server.String(), func() error {
		_, err := conn.Exec(ctx, "DROP DATABASE "+server.Path+" WITH (FORCE)")
		return errors.Join(err, conn.Close(ctx))
	}, nil
}

// startDelayingProxy returns an address that leads to another, as over a network. It lasts as long as the benchmark.
func startDelayingProxy(to string, delay time.Duration) (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	go func() {
		for client, err := listener.Accept(); err == nil; client, err = listener.Accept() {
			go relay(client, to, delay)
		}
	}()
	return listener.Addr().String(), nil
}

// relay holds back the replies. They are short, so a round trip is delayed about once.
func relay(client net.Conn, to string, delay time.Duration) {
	defer client.Close()
	server, err := net.Dial("tcp", to)
	if err != nil {
		return
	}
	go func() {
		defer server.Close()
		_, _ = io.Copy(server, client)
	}()
	reply := make([]byte, 1<<20)
	for n, err := server.Read(reply); err == nil; n, err = server.Read(reply) {
		time.Sleep(delay)
		if _, err := client.Write(reply[:n]); err != nil {
			return
		}
	}
}
