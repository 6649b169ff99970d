package signin

import (
	"net/netip"
	"strconv"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/labstack/echo/v4"
	"golang.org/x/time/rate"

	"rosterd/internal/access/secret"
	"rosterd/internal/fault"
)

// throttle allows each key a burst of failures, and then one in each interval.
type throttle struct {
	burst    int
	interval time.Duration
	// buckets is keyed by digest, so that a long login takes no more room.
	buckets *lru.Cache[secret.Digest, *rate.Limiter]
}

func newThrottle(burst int, interval time.Duration) *throttle {
	buckets, _ := lru.New[secret.Digest, *rate.Limiter](100_000) // Fails only for a size below 1.
	return &throttle{burst, interval, buckets}
}

// wait returns how long the key must wait before its next attempt.
func (t *throttle) wait(key string, now time.Time) time.Duration {
	bucket, known := t.buckets.Get(secret.Sum(key))
	if !known {
		return 0
	}
	return max(0, time.Duration((1-bucket.TokensAt(now))*float64(t.interval)))
}

func (t *throttle) charge(key string, now time.Time) {
	bucket := rate.NewLimiter(rate.Every(t.interval), t.burst)
	if earlier, known, _ := t.buckets.PeekOrAdd(secret.Sum(key), bucket); known {
		bucket = earlier
	}
	bucket.ReserveN(now, 1)
}

func (t *throttle) forget(key string) { t.buckets.Remove(secret.Sum(key)) }

// addressKey is the client's address or, for IPv6, the /64 that one host may roam.
func addressKey(c echo.Context) string {
	addr, err := netip.ParseAddr(c.RealIP())
	if addr = addr.Unmap(); err != nil || addr.Is4() {
		return addr.String()
	}
	return netip.PrefixFrom(addr.WithZone(""), 64).Masked().String()
}

func tooMany(c echo.Context, wait time.Duration) error {
	c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(int(wait.Seconds())+1))
	return fault.New(fault.RateLimited, "There have been too many attempts. Wait a minute, and try again.")
}

// Spend counts a costly anonymous action, such as a sign-up, against the client's address.
func (s *Service) Spend(c echo.Context) error {
	if wait := s.addresses.wait(addressKey(c), s.now()); wait > 0 {
		return tooMany(c, wait)
	}
	s.addresses.charge(addressKey(c), s.now())
	return nil
}
