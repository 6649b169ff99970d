package soap

import "io"

// source feeds the XML decoder and keeps the bytes of the token in hand, which
// bounds a token's size and lets an error be explained from what was written.
type source struct {
	in  io.Reader
	buf []byte
	// The token in hand is buf[start:next].
	start, next int
	err         error
	// skipped and skippedLines count the white space and the leaves that the decoder never saw.
	skipped      int64
	skippedLines int
}

func (s *source) ReadByte() (byte, error) {
	if s.next == len(s.buf) {
		if err := s.fill(); err != nil {
			return 0, err
		}
	}
	b := s.buf[s.next]
	s.next++
	return b, nil
}

// Read is only for the decoder's signature; it calls ReadByte.
func (s *source) Read(p []byte) (n int, err error) {
	if len(p) == 0 {
		return 0, nil
	}
	if p[0], err = s.ReadByte(); err != nil {
		return 0, err
	}
	return 1, nil
}

// skipSpace passes over white space between tags, so that no amount of it is held as a token.
func (s *source) skipSpace() {
	for {
		s.mark()
		if s.next == len(s.buf) && s.fill() != nil {
			return
		}
		switch s.buf[s.next] {
		case '\n':
			s.skippedLines++
		case ' ', '\t', '\r':
		default:
			return
		}
		s.next++
		s.skipped++
	}
}

// mark begins a token. It keeps the last byte, which the decoder may have put back.
func (s *source) mark() { s.start = max(0, s.next-1) }

func (s *source) token() []byte { return s.buf[s.start:s.next] }

func (s *source) fill() error {
	token := s.token()
	if len(token) > maxToken+2 {
		return errTokenTooLarge
	}
	if room := 4096; cap(s.buf)-len(s.buf) < room {
		if cap(s.buf)-len(token) < room {
			s.buf = make([]byte, 0, 2*len(token)+room)
		}
		s.buf = append(s.buf[:0], token...)
		s.start = 0
		s.next = len(token)
	}
	for s.next == len(s.buf) {
		if s.err != nil {
			return s.err
		}
		var n int
		n, s.err = s.in.Read(s.buf[len(s.buf):cap(s.buf)])
		s.buf = s.buf[:len(s.buf)+n]
	}
	return nil
}
