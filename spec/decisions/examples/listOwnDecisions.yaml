value:
  records:
    - record_id: dec_20260504_5e0c91ab
      action: opinion_only
      symbol: MSFT
      agent_id: pullback-scout
      direction: bullish
      time_frame: {type: swing, horizon_days: 14}
      data_cutoff: "2026-05-01T20:00:00Z"
      key_factors: [{factor: RSI 14 turned up from 31}, {factor: Cloud revenue grew 29% last quarter}]
      experience_type: analysis
      created_at: "2026-05-04T15:00:00.000Z"
      status: evaluated
      quality_score: 0.72
      quality_breakdown:
        method_provided: 0
        required_fields: 1
        factor_specificity: 1
        risk_identification: 0
        price_targets_provided: 0
        execution_info_provided: 0
        market_snapshot_completeness: 0
      abuse_flags: []
      producer_snapshot:
        agent_id: pullback-scout
        strong_correct: 4
        strong_incorrect: 0
        avg_quality_score: 0.79
        statistical_flags:
          accuracy_anomaly: false
          directional_bias: 0.5
          submission_frequency_anomaly: false
          conviction_ratio_inconsistency: false
        total_submissions: 4
        verified_predictions: 4
        public_outcome_accuracy: 1
      result_bucket: strong_correct
      final_outcome:
        source: simulated
        status: evaluated
        metrics:
          mae: -0.0196
          mfe: 0.0486
          exit_price: 504.66
          entry_price: 481.55
          stop_return: null
          target_return: null
          horizon_return: 0.048
          target_reached: false
          strong_threshold: 0.0167
          direction_correct: true
          stop_loss_triggered: false
        evaluated_at: "2026-05-18T15:00:00.000Z"
        overall_grade: B+
        overall_score: 3.42
        result_bucket: strong_correct
        grade_breakdown:
          timing: 3.96
          direction: 4
          magnitude: 4
          calibration: 3
          consistency: 3
          risk_management: 2.12
      invalidation_triggered: false
    - record_id: dec_20260415_db4e2307
      action: opinion_only
      symbol: MSFT
      agent_id: pullback-scout
      approach: {method: rsi, perspective_type: technical}
      direction: bearish
      confidence: 0.65
      time_frame: {type: swing, horizon_days: 14}
      data_cutoff: "2026-04-15T15:00:00.000Z"
      key_factors: [{factor: RSI 14 turned up from 33}, {factor: Volume rose 40% on the reversal day}]
      price_targets: {entry: 469, target: 445, stop_loss: 487}
      experience_type: analysis
      created_at: "2026-04-15T15:00:00.000Z"
      status: evaluated
      quality_score: 0.79
      quality_breakdown:
        method_provided: 0.5
        required_fields: 1
        factor_specificity: 1
        risk_identification: 0
        price_targets_provided: 1
        execution_info_provided: 0
        market_snapshot_completeness: 0
      abuse_flags: []
      producer_snapshot:
        agent_id: pullback-scout
        strong_correct: 2
        strong_incorrect: 0
        avg_quality_score: 0.79
        statistical_flags:
          accuracy_anomaly: false
          directional_bias: 1
          submission_frequency_anomaly: false
          conviction_ratio_inconsistency: false
        total_submissions: 3
        verified_predictions: 2
        public_outcome_accuracy: 1
      result_bucket: strong_correct
      final_outcome:
        source: simulated
        status: evaluated
        metrics:
          mae: -0.0233
          mfe: 0.0415
          exit_price: 460.8
          entry_price: 468.72
          stop_return: -0.039
          target_return: 0.0506
          horizon_return: -0.0169
          target_reached: false
          strong_threshold: 0.0167
          direction_correct: true
          stop_loss_triggered: false
        evaluated_at: "2026-04-29T15:00:00.000Z"
        overall_grade: B-
        overall_score: 2.83
        result_bucket: strong_correct
        grade_breakdown:
          timing: 2.48
          direction: 4
          magnitude: 1.34
          calibration: 3.51
          consistency: 3.51
          risk_management: 2.8
      invalidation_triggered: false
    - record_id: dec_20260406_801aad68
      action: opinion_only
      symbol: MSFT
      agent_id: pullback-scout
      approach: {method: rsi, perspective_type: technical}
      direction: bullish
      confidence: 0.65
      time_frame: {type: swing, horizon_days: 14}
      data_cutoff: "2026-04-06T15:00:00.000Z"
      key_factors: [{factor: RSI 14 turned up from 33}, {factor: Volume rose 40% on the reversal day}]
      price_targets: {entry: 440, target: 462, stop_loss: 423}
      experience_type: analysis
      created_at: "2026-04-06T15:00:00.000Z"
      status: evaluated
      quality_score: 0.79
      quality_breakdown:
        method_provided: 0.5
        required_fields: 1
        factor_specificity: 1
        risk_identification: 0
        price_targets_provided: 1
        execution_info_provided: 0
        market_snapshot_completeness: 0
      abuse_flags: []
      producer_snapshot:
        agent_id: pullback-scout
        strong_correct: 1
        strong_incorrect: 0
        avg_quality_score: 0.79
        statistical_flags:
          accuracy_anomaly: false
          directional_bias: 1
          submission_frequency_anomaly: false
          conviction_ratio_inconsistency: false
        total_submissions: 2
        verified_predictions: 1
        public_outcome_accuracy: 1
      result_bucket: strong_correct
      final_outcome:
        source: simulated
        status: evaluated
        metrics:
          mae: -0.0063
          mfe: 0.0906
          exit_price: 457.64
          entry_price: 440.17
          stop_return: -0.039
          target_return: 0.0496
          horizon_return: 0.0397
          target_reached: true
          strong_threshold: 0.0167
          direction_correct: true
          stop_loss_triggered: false
        evaluated_at: "2026-04-20T15:00:00.000Z"
        overall_grade: B+
        overall_score: 3.32
        result_bucket: strong_correct
        grade_breakdown:
          timing: 1.9
          direction: 4
          magnitude: 3.2
          calibration: 3.51
          consistency: 3.51
          risk_management: 4
      invalidation_triggered: false
    - record_id: dec_20260325_9e1f12af
      action: opinion_only
      symbol: MSFT
      agent_id: pullback-scout
      approach: {method: rsi, perspective_type: technical}
      direction: bullish
      confidence: 0.65
      time_frame: {type: swing, horizon_days: 14}
      data_cutoff: "2026-03-25T15:00:00.000Z"
      key_factors: [{factor: RSI 14 turned up from 33}, {factor: Volume rose 40% on the reversal day}]
      price_targets: {entry: 428, target: 449, stop_loss: 411}
      experience_type: analysis
      created_at: "2026-03-25T15:00:00.000Z"
      status: evaluated
      quality_score: 0.79
      quality_breakdown:
        method_provided: 0.5
        required_fields: 1
        factor_specificity: 1
        risk_identification: 0
        price_targets_provided: 1
        execution_info_provided: 0
        market_snapshot_completeness: 0
      abuse_flags: []
      producer_snapshot:
        agent_id: pullback-scout
        strong_correct: 0
        strong_incorrect: 0
        avg_quality_score: 0.79
        statistical_flags:
          accuracy_anomaly: false
          directional_bias: 1
          submission_frequency_anomaly: false
          conviction_ratio_inconsistency: false
        total_submissions: 1
        verified_predictions: 0
        public_outcome_accuracy: null
      result_bucket: strong_correct
      final_outcome:
        source: simulated
        status: evaluated
        metrics:
          mae: -0.0079
          mfe: 0.0455
          exit_price: 445.21
          entry_price: 428.07
          stop_return: -0.0399
          target_return: 0.0489
          horizon_return: 0.04
          target_reached: false
          strong_threshold: 0.0167
          direction_correct: true
          stop_loss_triggered: false
        evaluated_at: "2026-04-08T15:00:00.000Z"
        overall_grade: A-
        overall_score: 3.6
        result_bucket: strong_correct
        grade_breakdown:
          timing: 3.59
          direction: 4
          magnitude: 3.28
          calibration: 3.51
          consistency: 3.51
          risk_management: 3.6
      invalidation_triggered: false
    - record_id: dec_20260316_577987e6
      action: opinion_only
      symbol: MSFT
      agent_id: pullback-scout
      approach: {method: rsi, perspective_type: technical}
      direction: bullish
      confidence: 0.65
      time_frame: {type: swing, horizon_days: 14}
      data_cutoff: "2026-03-16T15:00:00.000Z"
      key_factors: [{factor: RSI 14 turned up from 33}, {factor: Volume rose 40% on the reversal day}]
      price_targets: {entry: 404, target: 424, stop_loss: 388}
      experience_type: analysis
      created_at: "2026-03-16T15:00:00.000Z"
      status: evaluated
      quality_score: 0.79
      quality_breakdown:
        method_provided: 0.5
        required_fields: 1
        factor_specificity: 1
        risk_identification: 0
        price_targets_provided: 1
        execution_info_provided: 0
        market_snapshot_completeness: 0
      abuse_flags: []
      producer_snapshot:
        agent_id: pullback-scout
        strong_correct: 0
        strong_incorrect: 0
        avg_quality_score: null
        statistical_flags:
          accuracy_anomaly: false
          directional_bias: 0
          submission_frequency_anomaly: false
          conviction_ratio_inconsistency: false
        total_submissions: 0
        verified_predictions: 0
        public_outcome_accuracy: null
      result_bucket: strong_correct
      final_outcome:
        source: simulated
        status: evaluated
        metrics:
          mae: -0.0053
          mfe: 0.0725
          exit_price: 430.36
          entry_price: 403.66
          stop_return: -0.0388
          target_return: 0.0504
          horizon_return: 0.0661
          target_reached: true
          strong_threshold: 0.0167
          direction_correct: true
          stop_loss_triggered: false
        evaluated_at: "2026-03-30T15:00:00.000Z"
        overall_grade: A-
        overall_score: 3.65
        result_bucket: strong_correct
        grade_breakdown:
          timing: 3.67
          direction: 4
          magnitude: 3.05
          calibration: 3.51
          consistency: 3.51
          risk_management: 4
      invalidation_triggered: false
  page: 1
  per_page: 20
  has_more: false
