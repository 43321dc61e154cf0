from rq_engine.cli.main import main

main(prog_name="rq-engine")
