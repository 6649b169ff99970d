package main

import "context"

func (b *bench) nodeSOAP(ctx context.Context, scratch string) error {
	return b.node(ctx, scratch, "soap.js", nodeCreate, createCall(basic("hr", "bench"), b.users))
}

func (b *bench) oidcProvider(ctx context.Context, scratch string) error {
	return b.node(ctx, scratch, "oidc.js", nodeToken, func(int) call { return tokenCall(basic("bench", "bench")) })
}

func (b *bench) node(ctx context.Context, scratch, script string, m measure, next func(int) call) error {
	p, err := start(ctx, scratch, accepts, func(addr string) []string { return []string{"node", "bench/peers/" + script, addr} })
	if err != nil {
		return err
	}
	defer p.stop()
	return b.driveHTTP(ctx, m, p.addr, next)
}
