package admin

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"rosterd/internal/fault"
)

var days = regexp.MustCompile(`[0-9.]+d`)

// ParseDuration reads a duration as time.ParseDuration does, and also in days of 24 hours, such as 90d or 1d12h.
func ParseDuration(text string) (time.Duration, error) {
	inHours := days.ReplaceAllStringFunc(strings.ToLower(strings.TrimSpace(text)), func(part string) string {
		n, err := strconv.ParseFloat(strings.TrimSuffix(part, "d"), 64)
		if err != nil {
			return part
		}
		return strconv.FormatFloat(n*24, 'f', -1, 64) + "h"
	})
	d, err := time.ParseDuration(inHours)
	if err != nil {
		return 0, fmt.Errorf("%s is not a duration: write a number and one of the units s, m, h and d, such as 90d or 1h30m",
			fault.Quote(text))
	}
	return d, nil
}

// FormatDuration writes a duration for ParseDuration, in the largest unit that it has whole.
func FormatDuration(d time.Duration) string {
	if d == 0 {
		return "0"
	}
	for _, unit := range []struct {
		length time.Duration
		name   string
	}{{24 * time.Hour, "d"}, {time.Hour, "h"}, {time.Minute, "m"}} {
		if d%unit.length == 0 {
			return fmt.Sprint(int64(d/unit.length), unit.name)
		}
	}
	return d.String()
}
