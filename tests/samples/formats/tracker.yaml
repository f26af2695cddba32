map_name: map
scen_type: even
type_id: 1
agents: 2
solution_plan:
  - 5r
  - 3l
