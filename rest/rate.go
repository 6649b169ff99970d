package rest

import (
	"math"
	"strconv"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/labstack/echo/v4"
	"golang.org/x/time/rate"

	"rosterd/internal/access"
	"rosterd/internal/fault"
)

// limiter keeps a token bucket for each app and tenant, in this process.
type limiter struct {
	perSecond float64
	buckets   *lru.Cache[bucketKey, *rate.Limiter]
}

type bucketKey struct {
	clientID string
	tenant   access.TenantKey
}

func newLimiter(perSecond float64) *limiter {
	buckets, _ := lru.New[bucketKey, *rate.Limiter](65536) // Fails only for a size below 1.
	return &limiter{perSecond, buckets}
}

func (c *call) checkRate() error {
	l := c.limiter
	if l.perSecond == 0 {
		return nil
	}
	key := bucketKey{c.bearer.ClientID, c.bearer.Tenant.Key}
	bucket, known := l.buckets.Get(key)
	if !known {
		// A burst may spend two seconds' worth at once.
		bucket = rate.NewLimiter(rate.Limit(l.perSecond), int(min(math.Ceil(2*l.perSecond), math.MaxInt32)))
		if earlier, raced, _ := l.buckets.PeekOrAdd(key, bucket); raced {
			bucket = earlier
		}
	}
	now := c.now()
	if bucket.AllowN(now, 1) {
		return nil
	}
	wait := max(1, int(math.Ceil((1-bucket.TokensAt(now))/l.perSecond)))
	c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(wait))
	return fault.New(fault.RateLimited,
		"The app has gone past its limit of %v requests a second in this tenant. Try again in %d s.", l.perSecond, wait)
}
