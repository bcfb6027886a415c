# Letters for formulas. A key is a fact, `kind.attribute`, a table, a function or `rule-id/part`.
# `K_0` is K with the subscript 0. An amending norm takes the entry of the norm that it amends.

# Each norm's own symbols. `unfold` names facts that only shorten a printed formula: they are written out in it.
norms:
  sn-8-57:
    unfold: [modal_amplifications]
    symbols:
      {modal_forces: S_k, model_weights: Q_k, storey.weight: Q, load_coefficient: k_c, building_seismic_coefficient: k_c,
       structure_kc: k_c, dynamic_factors: β, shape_factors: η_k, modal_periods: T, inertia_alpha: α, inertia_forces: S,
       centre_of_gravity: h_0, water_pressure_factor: ε, backfill_friction_angle: φ}
  sp-31-114:
    unfold: [modal_amplifications]
    symbols:
      {snip_k1: K_1, snip_k_psi: K_ψ, ground_coefficient: A, wave_factor: χ_1, rotation_wave_factor: χ_2, model_inertias: Θ_k}
  sp-14:
    unfold: [load_coefficient, elastic_load_coefficient, modal_amplifications]
    symbols:
      {importance_factor: K_0, damage_factor: K_1, ground_acceleration: A, dissipation_factor: K_ψ, horizontal_dissipation: K_ψ,
       working_factor: m_tr, design-eccentricities/across: B}
  ua-seismic:
    unfold: [elastic_load_coefficient, modal_amplifications]
    symbols:
      {modal_forces: S_ki, shape_factors: η_ki, damage_factor: k_1, importance_factor: k_2, storey_count_factor: k_3,
       relative_acceleration: a_0, soil_factor: k_гр, storey_count: n, peak_ground_acceleration: A_0}
  kz-collapse:
    symbols: {internal_work: W, external_work: U}

# Symbols that the norms share, and letters for what they name only in words.
customary:
  # Loads. The index i counts modes, and k floors.
  {modal_forces: S_ik, model_weights: Q_k, dynamic_factors: β_i, shape_factors: η_ik, model_factors: η_ik,
   modal_periods: T_i, model_periods: T_i, model_shapes: X_ik, model_levels: x_k, cross_factors: ρ_i,
   modal_amplifications: βη_ik, floor_amplifications: βη_k, level_amplification: βη, local_amplification: βη,
   floor_forces: S_k, storey_shears: V_k, storey_moments: M_k, storey_torques: M_t, floor_torques: M_t,
   floor_rocking_moments: M_r, local_seismic_force: S, modal_deflections: u_ik, floor_displacements: u_k,
   storey_drifts: θ_k, seismic_displacement: u, participation: Γ_i, axial_participation: Γ, model_inertias: J_k,
   model_flexibility: δ, model_mass_shares: μ_i, modal_mass_shares: μ_i, mode_count: n, least_mode_count: n_min,
   eccentricities: e, design_eccentricities: e_k, load_coefficient: k_s, elastic_load_coefficient: k_e, soil_factor: k_g,
   vertical_factor: k_v, weight: Q, design_dead_load: G, design_long_term_load: P_l, design_short_term_load: P_t,
   dynamic-factors/corner: T_c, design_seismicity: I, seismicity: I, microzoning_intensity: I_m,
   # Sizes, lettered as in the sketches.
   seam.width: a, opening.width: a, width: b, compartment.height: H, storey.height: H, height: h, depth: h, thickness: t,
   length: l, span: L, spacing: L, column_spacing: L, projection: a, bearing_length: c, end_zone_length: l,
   hoop_spacing: s, end_hoop_spacing: s, joint_hoop_spacing: s, hoop_diameter: d, basic_lap_length: l_0, block_lap: a,
   block_height: h, min_pier_width: b_min, seam-width/taller: H, seam-width/least: a_0,
   stiffness_longitudinal: C_x, stiffness_transverse: C_y, stiffness_vertical: C_z, spatial_shapes: U, mode_shapes: X,
   # Functions that the legend words.
   bar_diameter: d, largest_bar: d_max, bar_area: A_s, bar_count: n, count: n, size: n}

# For any other fact.
by_notation: {integer: n, grade: M, concrete_class: B, slope: i, other: x}
by_unit: {"": k, m: l, m2: A, m3: V, N/m: C, m/N: δ, N: F, N*m: M, Pa: σ, s: T, Hz: f, m/s2: a, kg: m}

# Facts whose rule opens the page of its clause.
headline: [modal_forces, model_factors]

constants: {9.80665 m/s2: g, 9.8 m/s2: g}
