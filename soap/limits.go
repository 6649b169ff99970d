package soap

import "rosterd/internal/fault"

// The limits of a request. Sizes are in bytes, after decompression.
const (
	MaxSingle = 1 << 20
	MaxSync   = 256 << 20
	MaxHeader = 64 << 10
	MaxDepth  = 32

	// maxToken bounds one tag or value, so that a sync can't make the reader hold it all.
	maxToken = 1 << 20
	// maxLocations bounds the lines remembered for one record.
	maxLocations = 100_000
)

var (
	errSingleTooLarge = fault.New(fault.TooLarge, "The request is larger than 1 MiB, the limit for a single operation. "+
		"Send less, or use syncUsers.")
	errSyncTooLarge = fault.New(fault.TooLarge, "The request is larger than 256 MiB after decompression, the limit for syncUsers. "+
		"Nothing was changed. Split it into several calls.")
	errTooManyUsers = fault.New(fault.TooLarge, "The call has more than 200,000 users, the limit for syncUsers. "+
		"Nothing was changed. Split it into several calls.")
	errHeaderTooLarge = fault.New(fault.TooLarge, "The SOAP Header is larger than 64 KiB, the limit. "+
		"Send only the WS-Security UsernameToken in it.")
	errTooDeep       = fault.New(fault.TooLarge, "Elements are nested more than 32 deep, the limit. Remove the extra levels.")
	errTokenTooLarge = fault.New(fault.TooLarge, "A single tag or value is larger than 1 MiB, the limit. Nothing was changed. Shorten it.")
)
