package signin

import (
	"context"
	"net/netip"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"rosterd/internal/access"
	"rosterd/internal/fault"
	"rosterd/store"
)

// Only writes of NoTenant charge an address or a password, so that no two transactions can wait for each other's bucket.

func passwordsOf(subject string) store.Bucket {
	return store.Bucket{Name: "password " + subject, Burst: 10, Interval: time.Minute}
}

// namesakesOf counts the sign-ins of users whose login is an account's email, each of which tries their password on that too.
func namesakesOf(account string) store.Bucket {
	return store.Bucket{Name: "namesake " + account, Burst: 10, Interval: time.Minute}
}

func codesOf(subject string) store.Bucket {
	return store.Bucket{Name: "code " + subject, Burst: 10, Interval: 5 * time.Minute}
}

func resetsOf(subject string) store.Bucket {
	return store.Bucket{Name: "reset " + subject, Burst: 3, Interval: 15 * time.Minute}
}

func clientAddress(c echo.Context) netip.Addr {
	addr, _ := netip.ParseAddr(c.RealIP()) // What is no address is the zero one.
	return addr.Unmap().WithZone("")
}

// failuresFrom is the bucket of the client's address or, for IPv6, of the /64 that one host may roam.
func failuresFrom(c echo.Context) store.Bucket {
	addr := clientAddress(c)
	name := addr.String()
	if addr.Is6() {
		name = netip.PrefixFrom(addr, 64).Masked().String()
	}
	return store.Bucket{Name: "address " + name, Burst: 50, Interval: 10 * time.Second}
}

// longestWait returns how long it is until all the buckets allow an attempt.
func longestWait(ctx context.Context, from store.Reader, now time.Time, buckets ...store.Bucket) (longest time.Duration, err error) {
	for _, b := range buckets {
		wait, err := from.Wait(ctx, b, now)
		if err != nil {
			return 0, err
		}
		longest = max(longest, wait)
	}
	return longest, nil
}

func tooMany(c echo.Context, wait time.Duration) error {
	c.Response().Header().Set(echo.HeaderRetryAfter, strconv.Itoa(int(wait.Seconds())+1))
	if wait > time.Minute {
		return fault.New(fault.RateLimited, "There have been too many attempts. Wait %d minutes, and try again.", int(wait.Minutes())+1)
	}
	return fault.New(fault.RateLimited, "There have been too many attempts. Wait a minute, and try again.")
}

// refuseThrottled answers an attempt that had to wait. A flood of those costs one entry in the log a minute.
func (s *Service) refuseThrottled(c echo.Context, e *entry, who store.Identity, wait time.Duration) error {
	logged := store.Bucket{Name: "logged " + failuresFrom(c).Name, Burst: 1, Interval: time.Minute}
	lately, err := s.store.Wait(c.Request().Context(), logged, s.Now())
	if err != nil {
		return err
	}
	if lately > 0 {
		return tooMany(c, wait)
	}
	return s.write(c, e, store.NoTenant, func(ctx context.Context, tx *store.Tx) (_, err error) {
		if lately, err := tx.Take(ctx, logged); err != nil || lately > 0 {
			return tooMany(c, wait), err
		}
		return tooMany(c, wait), e.fail(ctx, tx, who, access.Throttled)
	})
}

// Spend counts a costly anonymous action, such as a sign-up, against the client's address.
func (s *Service) Spend(c echo.Context) error {
	return s.spendOn(c, func(context.Context, *store.Tx) error { return nil })
}

// spendOn is Spend with work in the same transaction, which is of no tenant.
func (s *Service) spendOn(c echo.Context, work func(context.Context, *store.Tx) error) error {
	ctx := c.Request().Context()
	wait, err := s.store.Wait(ctx, failuresFrom(c), s.Now())
	if err == nil && wait == 0 {
		err = s.store.WriteIn(ctx, store.NoTenant, func(ctx context.Context, tx *store.Tx) (err error) {
			if wait, err = tx.Take(ctx, failuresFrom(c)); err != nil || wait > 0 {
				return err
			}
			return work(ctx, tx)
		})
	}
	if err == nil && wait > 0 {
		return tooMany(c, wait)
	}
	return err
}
