package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// passwordStdin is the flag of the commands that take a password. It never
// goes on the command line, where other users of the machine could read it.
type passwordStdin struct {
	PasswordStdin bool `required:"" help:"Read the password from standard input."`
}

// readSecret reads one line from standard input, without echo on a terminal.
func (e *env) readSecret(what string) (string, error) {
	if file, ok := e.stdin.(*os.File); ok && isTerminal(file) {
		_, _ = fmt.Fprintf(e.stderr, "%s: ", what)
		defer func() { _, _ = fmt.Fprintln(e.stderr) }()
		return e.readHidden(int(file.Fd()))
	}
	// Windows shells and editors add a byte-order mark, and some write UTF-16.
	text := transform.NewReader(io.LimitReader(e.stdin, 16<<10), unicode.BOMOverride(transform.Nop))
	line, err := bufio.NewReader(text).ReadString('\n')
	if err != nil && !errors.Is(err, io.EOF) {
		return "", fmt.Errorf("read standard input: %w", err)
	}
	return strings.TrimRight(line, "\r\n"), nil
}

// readHidden gives up on Ctrl-C, and turns the terminal's echo back on.
func (e *env) readHidden(fd int) (string, error) {
	state, err := term.GetState(fd)
	if err != nil {
		return "", err
	}
	var line []byte
	read := make(chan error, 1)
	go func() {
		var err error
		line, err = term.ReadPassword(fd)
		read <- err
	}()
	select {
	case err := <-read:
		return string(line), err
	case <-e.ctx.Done():
		return "", errors.Join(errors.New("interrupted"), term.Restore(fd, state))
	}
}

// openInput opens a file of some kind, or standard input for a dash.
func (e *env) openInput(path, kind string) (io.ReadCloser, error) {
	if path == "-" {
		return io.NopCloser(e.stdin), nil
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder: give the path of %s", path, kind)
	}
	file, err := os.Open(path) //nolint:gosec // The operator names the file.
	if err != nil {
		return nil, fmt.Errorf("%w: give the path of %s, or - for standard input", err, kind)
	}
	return file, nil
}
